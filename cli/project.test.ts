import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import denoConfig from '../supabase/functions/deno.json' with { type: 'json' };
import { moduleNames } from './modules.ts';
import { filesUnder, projectPath } from './project.ts';

const config = parse(readFileSync(projectPath('supabase/config.toml'), 'utf8'));

test('config.toml applies the schemas in the order of the modules', () => {
  expect(config).toHaveProperty(
    'db.migrations.schema_paths',
    moduleNames.flatMap((name) => [`./schemas/${name}/*/*.sql`, `./schemas/${name}/api.sql`]),
  );
});

test('config.toml deploys every function as it runs here', () => {
  const entries = filesUnder(projectPath('supabase/functions'), /^[a-z][^/]*\/index\.ts$/);
  const settings = { verify_jwt: false, import_map: './functions/deno.json' };
  expect(config.functions).toEqual(
    Object.fromEntries(entries.map((path) => [path.replace('/index.ts', ''), settings])),
  );
});

test('deployed functions get the package versions that are tested here', () => {
  const installed: Record<string, string> = manifest.dependencies;
  for (const [name, specifier] of Object.entries(denoConfig.imports)) {
    expect(specifier).toBe(`npm:${name}@${installed[name]}`);
  }
});
