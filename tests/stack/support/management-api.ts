// Supabase's Management API on loopback, as far as `tiem deploy` has the real CLI call it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Hono } from 'hono';
import { onTestFinished } from 'vitest';
import { freePort, loopbackUrl } from '../../../cli/process/ports.ts';
import { serve } from '../../../cli/process/serve.ts';
import { folderWith } from '../../support/project-folder.ts';

export const projectRef = 'abcdefghijklmnopqrst';
const token = `sbp_${'0'.repeat(40)}`;

// The CLI refuses an answer that lacks any of them.
const authNames = readFileSync(new URL('auth-setting-names.txt', import.meta.url), 'utf8');
const unset = (names: string) =>
  Object.fromEntries(names.match(/\w+/g).map((name) => [name, null]));

/** The CLI sends only what differs from the project, and leaves out a part that it is not shown. */
const newProject = () => ({
  secrets: {} as Record<string, string>,
  functions: {} as Record<string, { metadata: object; files: Record<string, string> }>,
  api: {
    ...unset('db_pool db_pool_acquisition_timeout db_pool_max_lifetime db_pool_max_idletime'),
    db_schema: 'public,graphql_public',
    db_extra_search_path: 'public',
    max_rows: 500,
  },
  auth: {
    ...unset(authNames),
    site_url: 'http://localhost:3000',
    uri_allow_list: '',
    mailer_autoconfirm: true,
    external_anonymous_users_enabled: true,
    password_min_length: 6,
    rate_limit_email_sent: 2,
    smtp_max_frequency: 1,
    mailer_otp_exp: 86_400,
    mfa_phone_otp_length: 6,
    sms_otp_length: 6,
    passkey_enabled: false,
    oauth_server_enabled: false,
    oauth_server_allow_dynamic_registration: false,
    custom_oauth_enabled: false,
    custom_oauth_max_providers: 0,
  } as Record<string, unknown>,
  storage: { file_size_limit: 52_428_800 },
});

/** One project, for the length of a test. `env` points the CLI at it, and at nothing else. */
export async function startManagementApi() {
  const project = newProject();
  const unexpected: string[] = [];
  const app = new Hono();
  const v1 = `/v1/projects/${projectRef}`;

  app.use(async (c, next) =>
    c.req.header('authorization') === `Bearer ${token}`
      ? next()
      : c.json({ message: 'Unauthorized' }, 401),
  );
  app.notFound((c) => {
    unexpected.push(`${c.req.method} ${c.req.path}`);
    return c.json({ message: 'Not found' }, 404);
  });

  app.get(v1, (c) =>
    c.json({
      id: projectRef,
      ref: projectRef,
      name: 'Tiệm',
      organization_id: 'tiem',
      organization_slug: 'tiem',
      region: 'ap-southeast-1',
      created_at: '2026-01-01T00:00:00Z',
      status: 'ACTIVE_HEALTHY',
      database: { host: 'localhost', version: '17', postgres_engine: '17', release_channel: 'ga' },
    }),
  );

  app.post(`${v1}/secrets`, async (c) => {
    for (const { name, value } of await c.req.json()) project.secrets[name] = value;
    return c.body(null, 201);
  });

  const described = (slug: string) => ({
    id: slug,
    slug,
    name: slug,
    status: 'ACTIVE',
    version: 1,
    created_at: 0,
    updated_at: 0,
  });
  app.get(`${v1}/functions`, (c) => c.json(Object.keys(project.functions).map(described)));
  app.put(`${v1}/functions`, (c) =>
    c.json({ functions: Object.keys(project.functions).map(described) }),
  );
  app.post(`${v1}/functions/deploy`, async (c) => {
    const [slug, form] = [c.req.query('slug'), await c.req.formData()];
    const files = {};
    for (const file of form.getAll('file')) files[file.name] = await file.text();
    project.functions[slug] = { metadata: JSON.parse(form.get('metadata')), files };
    return c.json(described(slug), 201);
  });

  app.get(`${v1}/billing/addons`, (c) => c.json({ selected_addons: [], available_addons: [] }));
  app.get(`/v2/projects/${projectRef}/config`, (c) => {
    const { api, auth, storage } = project;
    const attributes = { api, auth, storage };
    return c.json({ data: { type: 'project_config', id: projectRef, attributes } });
  });
  app.patch(`${v1}/postgrest`, async (c) => c.json(Object.assign(project.api, await c.req.json())));
  app.patch(`${v1}/config/auth`, async (c) =>
    c.json(Object.assign(project.auth, await c.req.json())),
  );
  app.patch(`${v1}/config/storage`, async (c) => {
    project.storage.file_size_limit = (await c.req.json()).fileSizeLimit;
    return c.body(null, 200);
  });

  const port = await freePort();
  onTestFinished((await serve(port, app.fetch)).stop);
  const url = loopbackUrl(port);
  const home = folderWith({
    'profile.yaml': `name: loopback\napi_url: ${url}\ndashboard_url: ${url}\nproject_host: localhost\n`,
  });
  const env = {
    SUPABASE_PROFILE: join(home, 'profile.yaml'),
    SUPABASE_ACCESS_TOKEN: token,
    SUPABASE_HOME: home,
    SUPABASE_NO_KEYRING: '1',
    SUPABASE_NO_UPDATE_NOTIFIER: '1',
    SUPABASE_TELEMETRY_DISABLED: '1',
  };
  return { project, unexpected, env };
}
