// `supabase start`, `stop` and `status` as the CLI's source has them, over the parts of our own
// stack. Like the real one, it has no upkeep, no demo and no VNPay sandbox.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { applyMigrations, readMigrations } from '../../../cli/database/migrations.ts';
import { startFunctions } from '../../../cli/functions/host.ts';
import { databaseUrl, withConnection } from '../../../cli/postgres/connect.ts';
import { ensurePlatform } from '../../../cli/postgres/platform.ts';
import { startPostgres } from '../../../cli/postgres/server.ts';
import { freePort, loopbackUrl } from '../../../cli/process/ports.ts';
import { serve } from '../../../cli/process/serve.ts';
import { projectPath, projectRoot } from '../../../cli/project.ts';
import { startApi } from '../../../cli/stack/api.ts';
import { createDataFolder } from '../../../cli/stack/data-folder.ts';
import { loadKeys } from '../../../cli/stack/keys.ts';
import { startMailbox } from '../../../cli/stack/mailbox.ts';
import type { Sandbox } from '../../support/cli.ts';
import { writeFiles } from '../../support/project-folder.ts';

/** Supabase's own table has this column, and none of Lite's defaults for these. */
const likeSupabaseAuth = `alter table auth.users add instance_id uuid,
  alter aud drop default, alter role drop default,
  alter created_at drop default, alter updated_at drop default`;

export async function startSupabaseStandIn({ folder, ports }: Sandbox) {
  createDataFolder(folder);
  const keys = loadKeys(folder);
  const [smtpPort, functionsPort, controlPort] = [
    await freePort(),
    await freePort(),
    await freePort(),
  ];
  const workdir = join(folder.root, 'project');
  const secretsFile = join(workdir, 'supabase/functions/.env');
  writeFiles(workdir, {
    'supabase/config.toml': `[local_smtp]\nsmtp_port = ${smtpPort}\n`,
    'supabase/functions/.env.example': '',
  });
  const variables = {
    API_URL: loopbackUrl(ports.api),
    DB_URL: databaseUrl(ports.db, 'postgres'),
    MAILPIT_URL: loopbackUrl(ports.mail),
    PUBLISHABLE_KEY: keys.publishableKey,
    SECRET_KEY: keys.secretKey,
  };

  const logFile = folder.log('postgres');
  const services = [
    await startPostgres({ folder: folder.postgres, port: ports.db, logFile, durable: false }),
  ];
  await ensurePlatform(ports.db);
  await withConnection(databaseUrl(ports.db, 'supabase_admin'), (sql) =>
    sql.unsafe(likeSupabaseAuth),
  );
  // As a database from before the last `git pull`.
  await applyMigrations(variables.DB_URL, readMigrations(projectRoot).slice(0, -1));
  const lite = { ...keys, port: ports.api, dbPort: ports.db, webPort: ports.web, smtpPort };
  services.push(
    await startMailbox(folder.mail, ports.mail, smtpPort),
    await startApi(folder, { ...lite, functionsPort, sandboxPort: await freePort() }),
  );

  let running: { runtime: string; functions: { stop(): Promise<void> } } | undefined;
  const calls: { runtime: string; args: string[]; env: Record<string, string> }[] = [];

  async function start(runtime: string) {
    const secrets = existsSync(secretsFile) ? parseEnv(readFileSync(secretsFile, 'utf8')) : {};
    // A container reaches the mailbox by its name alone, and a native process by its port alone.
    const mailbox = `smtp://127.0.0.1:${smtpPort}`;
    const reachable = runtime === 'docker' ? 'smtp://inbucket:1025' : mailbox;
    const functions = await startFunctions(
      projectPath('supabase/functions'),
      functionsPort,
      folder,
      {
        ...secrets,
        SMTP_URL: secrets.SMTP_URL === reachable ? mailbox : `smtp://127.0.0.1:${await freePort()}`,
        SUPABASE_URL: variables.API_URL,
        SUPABASE_SECRET_KEYS: JSON.stringify({ default: keys.secretKey }),
        SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: keys.publishableKey }),
      },
    );
    running = { runtime, functions };
  }

  async function stop() {
    await running?.functions.stop();
    running = undefined;
  }

  async function answer(request: Request) {
    const { args, env } = await request.json();
    const runtime = env.SUPABASE_EXPERIMENTAL_STACK === '1' ? 'native' : 'docker';
    calls.push({ runtime, args, env });
    const refuse = (reason: string) => new Response(reason, { status: 400 });

    if (args[0] === 'start') {
      if (running && running.runtime !== runtime) return refuse('The ports are in use.');
      if (!running) await start(runtime);
      return new Response('Started.');
    }
    if (running?.runtime !== runtime) return refuse('Nothing is running.');
    if (args[0] === 'stop') return stop().then(() => new Response('Stopped.'));
    const flags = runtime === 'native' ? '--env --output-format=json' : '--output=json';
    const isStatus = args.join(' ') === `status ${flags} --agent=no`;
    return isStatus ? Response.json(variables) : refuse('Unknown flags.');
  }
  services.push(await serve(controlPort, answer));

  return {
    env: {
      SUPABASE_CLI_BINARY_OVERRIDE: projectPath('tests/stack/support/fake-supabase.js'),
      SUPABASE_WORKDIR: workdir,
      TIEM_TEST_STAND_IN: loopbackUrl(controlPort),
    },
    variables,
    secretsFile,
    calls,
    start,
    stop,
    async dispose() {
      await stop();
      for (const service of services.reverse()) await service.stop();
    },
  };
}
