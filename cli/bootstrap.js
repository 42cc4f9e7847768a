// Runs before any dependency is there, so it is plain JavaScript on Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

function requireSupportedNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`Tiệm needs Node ${oldest} or later, and this is Node ${process.versions.node}.`);
  }
}

function dependenciesAreStale() {
  // An installed package has no lock file: whoever installed it brought its dependencies.
  if (!existsSync(join(root, 'package-lock.json'))) return false;

  return Object.entries(readJson('package-lock.json').packages).some(([folder, locked]) => {
    if (!folder) return false;
    const manifest = join(folder, 'package.json');
    if (!existsSync(join(root, manifest))) return !locked.optional && !locked.devOptional;
    return readJson(manifest).version.replace(/^v/, '') !== locked.version;
  });
}

function install() {
  console.error('Installing dependencies…');
  const verb = existsSync(join(root, 'node_modules')) ? 'install' : 'ci';
  const { status } = spawnSync(`npm ${verb} --include=dev --no-audit --no-fund`, {
    cwd: root,
    shell: true,
    // Standard output belongs to the command, which may be printing JSON.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) fail(`\`npm ${verb}\` failed. Fix the error above, then try again.`);
}

requireSupportedNode();
if (dependenciesAreStale()) install();
