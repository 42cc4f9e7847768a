// Runs the entry point that its argument names. script.ts starts it.
import { pathToFileURL } from 'node:url';
import { compiled } from '../compile.js';

const entryPoint = /** @type {import('../compile.js').EntryPoint} */ (process.argv[2]);
await import(pathToFileURL(compiled(entryPoint)).href);
