// Lite imports this file as its configuration: config.toml, with this stack's addresses and keys.
import { existsSync } from 'node:fs';
import { type EmailMessage, SmtpEmailDriver } from '@supabase/lite';
import { databaseUrl } from '../postgres/connect.ts';
import { loopback, loopbackUrl } from '../process/ports.ts';
import { projectPath } from '../project.ts';
import { mailSender } from '../stack/mailbox.ts';
import { connectLite } from './connection.ts';
import { readProjectConfig } from './project-config.ts';
import { readSettings } from './settings.ts';

const settings = readSettings();
const { api, auth, storage } = readProjectConfig();
// The gateway keeps these two rules, in auth/passwords.ts.
const { require_current_password, secure_password_change, ...email } = auth.email;
const siteUrl = loopbackUrl(settings.webPort);

function googleSignIn() {
  if (existsSync(projectPath('.env'))) process.loadEnvFile(projectPath('.env'));
  const clientId = process.env.SUPABASE_AUTH_EXTERNAL_GOOGLE_CLIENT_ID;
  const secret = process.env.SUPABASE_AUTH_EXTERNAL_GOOGLE_SECRET;
  return clientId && secret ? { enabled: true, client_id: clientId, secret } : { enabled: false };
}

const smtp = new SmtpEmailDriver({ host: loopback, port: settings.smtpPort, from: mailSender });

export default {
  connection: connectLite(databaseUrl(settings.dbPort, 'supabase_admin'), api.extra_search_path),
  api: { ...api, external_url: loopbackUrl(settings.port) },
  auth: {
    ...auth,
    email,
    site_url: siteUrl,
    additional_redirect_urls: [`${siteUrl}/**`, `http://localhost:${settings.webPort}/**`],
    jwt_secret: settings.jwtSecret,
    publishable_key: settings.publishableKey,
    secret_key: settings.secretKey,
    external: { google: googleSignIn() },
  },
  storage,
  studio: { enabled: false },
  options: {
    drivers: {
      // Lite adds an English text part of its own. Hosted Auth sends the template alone.
      email: { send: ({ to, subject, html }: EmailMessage) => smtp.send({ to, subject, html }) },
    },
  },
};
