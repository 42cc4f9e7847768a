import { readProjectConfig } from '../lite/project-config.ts';
import type { DeploySettings } from './settings.ts';

/** What keeps a session alone from changing its account's password. */
export const passwordRules = { require_current_password: true, secure_password_change: true };

/** config.toml as a hosted project should have it. What is not named here is left as it is there. */
export function hostedConfig({ SITE_URL, SMTP_URL, MAIL_FROM }: DeploySettings) {
  const { api, auth, storage } = readProjectConfig();
  const smtp = new URL(SMTP_URL);
  const [, name = '', address] = /^(.*) <(.*)>$/.exec(MAIL_FROM) ?? [];
  return {
    project_id: 'tiem',
    api,
    storage,
    auth: {
      ...auth,
      site_url: SITE_URL,
      additional_redirect_urls: [`${SITE_URL}/**`],
      enable_anonymous_sign_ins: false,
      // Mails an hour for the whole project. Restaurant guests sign in with a mailed code.
      rate_limit: { email_sent: 300 },
      email: {
        ...auth.email,
        enable_confirmations: true,
        ...passwordRules,
        max_frequency: '60s',
        smtp: {
          enabled: true,
          host: smtp.hostname,
          port: Number(smtp.port),
          user: decodeURIComponent(smtp.username),
          pass: decodeURIComponent(smtp.password),
          admin_email: address,
          sender_name: name.replace(/^"|"$/g, ''),
        },
      },
    },
  };
}
