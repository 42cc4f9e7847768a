import { expect, test } from 'vitest';
import { folderWith } from '../../tests/support/project-folder.ts';
import { findDependencyFaults } from './dependencies.ts';

const faultsIn = (files: Record<string, string>) => findDependencyFaults(folderWith(files));

test.each([
  ['web/src/app/routes.ts', "import '../features/salon/manifest';"],
  ['web/src/features/salon/a.ts', "import '../marketplace/b'; import '../../shared/c';"],
  ['web/src/features/core/shop/a.ts', "import '../shop/b'; import 'app/c';"],
  ['web/src/features/shop/a/b.ts', "import '@/shared/c'; import '@mantine/core';"],
  ['supabase/functions/upkeep/index.ts', "import '../_shared/shop/a.ts'; import './b.ts';"],
])('%s may say %s', (path, text) => {
  expect(faultsIn({ [path]: text })).toEqual([]);
});

test.each([
  [
    'web/src/shared/a.ts',
    "import type { B } from '../features/core/b';",
    'shared may not depend on features',
  ],
  ['web/src/features/core/a.tsx', "export * from '../../app/b';", 'features may not depend on app'],
  [
    'web/src/features/core/a.ts',
    "lazy(() => import('../salon/b'));",
    'core may not depend on salon',
  ],
  ['web/src/features/shop/a.ts', "import '../salon/b';", 'shop may not depend on salon'],
  ['web/src/features/shop/a/b.ts', "import '@/features/salon/b';", 'shop may not depend on salon'],
  ['web/src/shared/a.ts', "import '../../../supabase/b';", 'shared may not depend on ..'],
  ['web/src/features/misc/a.ts', "import '../salon/b';", 'features/misc is not the name'],
  ['supabase/functions/a/index.ts', "import '../b/index.ts';", 'a function may share code only'],
  ['supabase/functions/_shared/a.ts', "import './shop/b.ts';", 'core may not depend on shop'],
])('%s may not say %s', (path, text, fault) => {
  expect(faultsIn({ [path]: `\n${text}` })).toEqual([
    expect.stringContaining(`${path}:2: ${fault}`),
  ]);
});

test("a module's SQL may name only the objects of the modules below it", () => {
  const faults = faultsIn({
    'supabase/schemas/core/api.sql': `create table public.people (); -- not public.carts
      create function private.f() as $$ select from public.carts $$;`,
    'supabase/schemas/shop/api.sql':
      'create table public.carts (id uuid references public.people);',
  });
  expect(faults).toEqual([
    'supabase/schemas/core/api.sql:2: core may not depend on shop (public.carts)',
  ]);
});

test('nor a higher module or its permissions in a literal', () => {
  const faults = faultsIn({
    'supabase/schemas/core/api.sql': `select 'shop', 'workshop';
      select 'shop.carts.view', 'core.team.manage';
      insert into public.categories (key) values ('shop');`,
    'supabase/schemas/shop/rows.sql': `insert into public.permissions (module, key, name_en)
      values ('shop', 'shop.carts.view', 'See carts; all of them');`,
  });
  expect(faults).toEqual([
    'supabase/schemas/core/api.sql:1: core may not name shop (shop)',
    'supabase/schemas/core/api.sql:2: core may not name shop (shop.carts.view)',
  ]);
});

test.each(['alter', 'create', 'drop'])(
  "a module may not %s a policy on another's table",
  (verb) => {
    const faults = faultsIn({
      'supabase/schemas/core/api.sql': 'create table public.people ();',
      'supabase/schemas/shop/api.sql': `create table public.carts ();
      ${verb} policy select_own on public.carts; ${verb} policy select_files on storage.objects;
      ${verb} policy select_own on public.people;`,
    });
    expect(faults).toEqual([
      'supabase/schemas/shop/api.sql:3: shop may not change the policies of core (public.people)',
    ]);
  },
);
