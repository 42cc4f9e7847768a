import type { SupabaseClient } from '@supabase/supabase-js';
import { expect, test } from 'vitest';
import { filesUnder } from '../../../cli/project.ts';
import { newUser, ownerSql, stack, waitFor } from '../../support/index.ts';
import { scratchClient } from '../support/scratch-stack.ts';
import { privileges, privilegesBeforeServing, sandbox } from './stack.ts';

test('serving requests changes no privilege, so column grants hold', async () => {
  const update = (values: object) => scratchClient().from('notes').update(values).eq('id', 1);
  expect((await update({ body: 'final' })).error).toBeNull();
  expect((await update({ verdict: 'approved' })).error?.code).toBe('42501');
  expect(await privileges(ownerSql())).toEqual(privilegesBeforeServing);
});

test('a request without a valid key is refused', async () => {
  const status = async (headers: Record<string, string>) =>
    (await fetch(`${stack().apiUrl}/rest/v1/notes`, { headers })).status;
  expect(await status({ apikey: stack().publishableKey })).toBe(200);
  expect(await status({})).toBe(401);
  expect(await status({ apikey: 'sb_secret_wrong' })).toBe(401);
});

test.each(['/_system/config', '/_system/introspect', '/_system/ping', '/'])(
  '%s is not served',
  async (path) => {
    const response = await fetch(`${stack().apiUrl}${path}`);
    expect(response.status).toBe(404);
    expect(await response.json()).toEqual({ message: 'no Route matched with those values' });
  },
);

test.each(['/auth/v1/token', '/rest/v1/rpc/needs_arguments', '/storage/v1/object/drawer/a'])(
  'a page on another origin may call %s, and read a refusal',
  async (path) => {
    const url = `${stack().apiUrl}${path}`;
    const origin = stack().webUrl;
    const preflight = await fetch(url, {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'apikey,x-retry-count',
      },
    });
    expect(preflight.ok).toBe(true);
    expect(preflight.headers.get('access-control-allow-origin')).toBe('*');
    expect(preflight.headers.get('access-control-allow-headers')).toBe('apikey,x-retry-count');

    const refusal = await fetch(url, { method: 'POST', headers: { origin } });
    expect([refusal.ok, refusal.headers.get('access-control-allow-origin')]).toEqual([false, '*']);
  },
);

test('each kind of caller runs as its own role', async () => {
  const user = await newUser();
  const who = async (client: SupabaseClient) => (await client.rpc('who').throwOnError()).data;
  const identity = (role: string, uid: string | null = null) => ({ role, claim: role, uid });

  expect(await who(user.client)).toEqual(identity('authenticated', user.id));
  expect(await who(scratchClient())).toEqual(identity('anon'));
  expect(await who(scratchClient(stack().secretKey))).toEqual(identity('service_role'));
});

test('Storage follows its policies, and keeps files in the data folder', async () => {
  const [lan, nam] = [await newUser(), await newUser()];
  const path = `${lan.id}/menu.txt`;
  const drawer = ({ client }: typeof lan) => client.storage.from('drawer');

  expect((await drawer(nam).upload(path, 'bún')).error).not.toBeNull();
  expect((await drawer(lan).upload(path, 'phở')).error).toBeNull();
  expect(await (await drawer(lan).download(path)).data?.text()).toBe('phở');
  expect((await drawer(nam).download(path)).data).toBeNull();
  expect(filesUnder(sandbox.folder.files, /menu\.txt/)).not.toHaveLength(0);
  expect((await drawer(lan).remove([path])).data).toHaveLength(1);
});

test('a function made while the stack runs becomes callable', async () => {
  await ownerSql()`
    create function public.newcomer() returns int language sql return 7;
    grant execute on function public.newcomer to anon`.simple();
  const answer = async () => (await scratchClient().rpc('newcomer')).data;
  expect(await waitFor('the schema cache', answer)).toBe(7);
});
