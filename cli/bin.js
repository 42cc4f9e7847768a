#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import './bootstrap.js';

// Imported late: on a fresh clone, the compiler exists only once the bootstrap has run.
const { compiled } = await import('./compile.js');
await import(pathToFileURL(compiled('cli/main.ts')).href);
