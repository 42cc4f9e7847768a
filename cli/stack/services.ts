import { applyMigrations, readMigrations } from '../database/migrations.ts';
import { startFunctions } from '../functions/host.ts';
import { scheduleUpkeep } from '../functions/upkeep.ts';
import { functionsFolder } from '../package/functions.ts';
import { servePackagedApp } from '../package/serve-app.ts';
import { databaseUrl } from '../postgres/connect.ts';
import { ensurePlatform } from '../postgres/platform.ts';
import { startPostgres } from '../postgres/server.ts';
import { freePort, loopback, loopbackUrl } from '../process/ports.ts';
import { type Service, supervise } from '../process/supervise.ts';
import { isInstalled, projectRoot } from '../project.ts';
import { openLedger } from '../vnpay-sandbox/ledger.ts';
import { sandboxUrl, startSandbox } from '../vnpay-sandbox/start.ts';
import { startApi } from './api.ts';
import type { DataFolder } from './data-folder.ts';
import { loadKeys } from './keys.ts';
import { mailSender, startMailbox } from './mailbox.ts';
import type { Ports } from './public-ports.ts';
import type { StackStatus } from './run-file.ts';
import { startWeb, type WebMode } from './web.ts';

export interface StackOptions {
  ports: Ports;
  web: WebMode;
  demo: boolean;
}

/** Announces a step and runs it. If it returns a service, that is stopped with the stack. */
export type Step = <T extends Service | undefined>(
  label: string,
  run: () => Promise<T>,
) => Promise<T>;

/** Starts the parts of the stack in the order in which they need each other. */
export async function startServices(
  folder: DataFolder,
  { ports, web, demo }: StackOptions,
  step: Step,
): Promise<StackStatus> {
  const { paymentSecretsKey, ...keys } = loadKeys(folder);
  const smtpPort = await freePort();
  const functionsPort = await freePort();
  const sandboxPort = await freePort();
  const status: StackStatus = {
    webUrl: loopbackUrl(ports.web),
    apiUrl: loopbackUrl(ports.api),
    dbUrl: databaseUrl(ports.db, 'postgres'),
    mailUrl: loopbackUrl(ports.mail),
    publishableKey: keys.publishableKey,
    secretKey: keys.secretKey,
  };

  const logFile = folder.log('postgres');
  const postgres = { folder: folder.postgres, port: ports.db, logFile, durable: true };
  await step('Starting Postgres', () => supervise('Postgres', () => startPostgres(postgres)));

  await step('Applying migrations', async () => {
    await ensurePlatform(ports.db);
    await applyMigrations(status.dbUrl, readMigrations(projectRoot));
    return undefined;
  });

  const mailbox = await step('Starting the mailbox', () =>
    startMailbox(folder.mail, ports.mail, smtpPort),
  );

  const ledger = openLedger(folder.vnpayLedger);
  await step('Starting the VNPay sandbox', () =>
    startSandbox(sandboxPort, ledger, status.apiUrl, folder.log('vnpay-sandbox')),
  );

  await step('Starting the Edge Functions', () =>
    startFunctions(functionsFolder(folder), functionsPort, folder, {
      SUPABASE_URL: status.apiUrl,
      SUPABASE_SECRET_KEYS: JSON.stringify({ default: keys.secretKey }),
      SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: keys.publishableKey }),
      SITE_URL: status.webUrl,
      SMTP_URL: `smtp://${loopback}:${smtpPort}`,
      MAIL_FROM: mailSender,
      PAYMENT_SECRETS_KEY: paymentSecretsKey,
      VNPAY_PAY_URL: `${sandboxUrl(status.apiUrl)}/pay`,
      VNPAY_API_URL: `${sandboxUrl(status.apiUrl)}/transaction`,
    }),
  );

  const lite = { ...keys, port: ports.api, dbPort: ports.db, webPort: ports.web };
  await step('Starting the Data API, Auth and Storage', () =>
    supervise('The API', () => startApi(folder, { ...lite, smtpPort, functionsPort, sandboxPort })),
  );

  if (demo) {
    await step('Loading the demo data', async () => {
      const { loadDemo } = await import('../demo/load.ts');
      const vnpay = { secretsKey: paymentSecretsKey, ledger };
      await mailbox.discardMailTo((await loadDemo({ ...status, vnpay })).newAccounts);
      return undefined;
    });
  }

  await step('Scheduling upkeep', async () => scheduleUpkeep(status, folder.log('functions')));

  if (web !== 'none' && isInstalled) {
    await step('Starting the web app', () => servePackagedApp(ports.web, { ...status, demo }));
  } else if (web !== 'none') {
    await step(web === 'build' ? 'Building the web app' : 'Starting the web app', () =>
      supervise('The web app', () =>
        startWeb({ folder, port: ports.web, mode: web, demo, status }),
      ),
    );
  }
  return status;
}
