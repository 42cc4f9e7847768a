#!/usr/bin/env node
import './bootstrap.js';

// Imported late: on a fresh clone, tsx exists only once the bootstrap has run.
const { register } = await import('tsx/esm/api');
register();
await import('./main.ts');
