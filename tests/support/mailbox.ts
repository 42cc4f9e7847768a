import { waitFor } from '../../cli/process/wait.ts';
import { mailpitMailTo } from './mailpit.ts';
import { stack } from './stack.ts';

export interface Mail {
  id: string;
  time: string;
  to: { address: string }[];
  subject: string;
  text?: string;
  html?: string;
  attachments: { filename: string; contentType: string }[];
}

/** The mail that an address has had so far, newest first. */
export async function mailTo(address: string): Promise<Mail[]> {
  if (process.env.TIEM_TEST_SUPABASE) return mailpitMailTo(address);
  const query = new URLSearchParams({ 'to.address': address.toLowerCase() });
  const response = await fetch(`${stack().mailUrl}/api/email?${query}`);
  const mails = (await response.json()) as Mail[];
  // Only what Mailpit gives too, so that a test which passes here passes on `supabase start`.
  return mails.reverse().map(({ id, time, to, subject, text, html, attachments = [] }) => ({
    ...{ id, time, subject, text, html },
    to: to.map(({ address }) => ({ address })),
    attachments: attachments.map(({ filename, contentType }) => ({ filename, contentType })),
  }));
}

/** The newest mail to an address that matches `subject` and is not among those in `except`. */
export function waitForMail(
  address: string,
  { subject = /(?:)/, except = [] }: { subject?: RegExp; except?: Mail[] } = {},
): Promise<Mail> {
  const isWanted = (mail: Mail) =>
    subject.test(mail.subject) && !except.some(({ id }) => id === mail.id);
  return waitFor(`a mail to ${address}`, async () => (await mailTo(address)).find(isWanted), 30);
}

export function linkIn(mail: Mail, pattern = /(?:)/): string {
  const links = `${mail.html ?? ''} ${mail.text ?? ''}`.match(/https?:\/\/[^\s"<>\]]+/g) ?? [];
  const link = links.find((candidate) => pattern.test(candidate));
  if (!link) throw new Error(`"${mail.subject}" has no link that matches ${pattern}.`);
  return link.replaceAll('&amp;', '&');
}

/** The six digits in a mail from Auth. */
export function codeIn(mail: Mail): string {
  const code = />\s*(\d{6})\s*</.exec(mail.html ?? '')?.[1];
  if (!code) throw new Error(`"${mail.subject}" has no code.`);
  return code;
}
