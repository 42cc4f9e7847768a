// Node 20 runs no TypeScript, and a loader such as tsx doubles the time that every dependency takes
// to load. So the CLI is compiled ahead, and again whenever one of its files has changed.
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
// Under node_modules, so that the compiled files find the packages.
const cache = join(root, 'node_modules/.cache/tiem');
const indexFile = join(cache, 'index.json');

/** Compiled together, so that those which meet in one process share their modules. */
const entryPoints = /** @type {const} */ ([
  'cli/main.ts',
  'cli/lite/main.ts',
  'cli/lite/config.ts',
  'cli/stack/web-main.ts',
]);

/** @typedef {(typeof entryPoints)[number]} EntryPoint */
/** @typedef {{ sources: string[], stamp: string, outputs: Record<string, string> }} Index */

/** @param {string[]} sources */
const stampOf = (sources) =>
  [root, ...sources.map((path) => statSync(join(root, path)).ctimeMs)].join();

/** @returns {Index | undefined} */
function currentIndex() {
  try {
    const index = JSON.parse(readFileSync(indexFile, 'utf8'));
    return index.stamp === stampOf(index.sources) ? index : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Another process may be reading the file, or writing the same one.
 * @param {string} path
 * @param {string} text
 */
function writeWhole(path, text) {
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

/** @returns {Promise<Index>} */
async function compile() {
  mkdirSync(cache, { recursive: true });
  const { build, stop } = await import('esbuild');
  const sources = ['cli/compile.js'];
  const stamps = [stampOf(sources)];

  /** @type {import('esbuild').Plugin} */
  const readSources = {
    name: 'read-sources',
    setup({ onLoad }) {
      onLoad({ filter: /./ }, ({ path }) => {
        // Stamped before it is read, so that an edit in between is seen next time.
        sources.push(relative(root, path));
        stamps.push(String(statSync(path).ctimeMs));
        const url = JSON.stringify(pathToFileURL(path));
        const text = readFileSync(path, 'utf8');
        return { contents: text.replaceAll(/import\.meta\.url/g, () => url), loader: 'default' };
      });
    },
  };

  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [...entryPoints],
    outdir: cache,
    // Named by content, so that a running stack keeps the files that it has yet to load.
    entryNames: '[name]-[hash]',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    plugins: [readSources],
    logLevel: 'silent',
    metafile: true,
    write: false,
  }).finally(stop);

  const outputs = Object.entries(metafile.outputs).flatMap(([path, { entryPoint }]) =>
    entryPoint ? [[entryPoint, join(root, path)]] : [],
  );
  const index = { sources, stamp: stamps.join(), outputs: Object.fromEntries(outputs) };
  for (const { path, text } of outputFiles) writeWhole(path, text);
  writeWhole(indexFile, JSON.stringify(index));
  return index;
}

async function throughTsx() {
  (await import('tsx/esm/api')).register();
  return {};
}

/** An installed package, which has no lock file, is never written to. Nor is another user's checkout. */
async function prepare() {
  if (!existsSync(join(root, 'package-lock.json'))) return throughTsx();
  try {
    return (currentIndex() ?? (await compile())).outputs;
  } catch (error) {
    const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
    if (!['EACCES', 'EPERM', 'EROFS'].includes(code)) throw error;
    return throughTsx();
  }
}

/** @type {Index['outputs']} */
const outputs = await prepare();

/**
 * The file to import in place of an entry point.
 * @param {EntryPoint} entryPoint
 */
export const compiled = (entryPoint) => outputs[entryPoint] ?? join(root, entryPoint);
