import type { Mail } from './mailbox.ts';
import { stack } from './stack.ts';

const get = async (path: string) => (await fetch(`${stack().mailUrl}/api/v1/${path}`)).json();

/** As `mailTo`, from the mailbox of `supabase start`. */
export async function mailpitMailTo(address: string): Promise<Mail[]> {
  const { messages } = await get(`search?${new URLSearchParams({ query: `to:"${address}"` })}`);
  return Promise.all(
    messages.map(async ({ ID, Created, To, Subject }) => {
      const { Text, HTML, Attachments } = await get(`message/${ID}`);
      const to = To.map(({ Address }) => ({ address: Address }));
      const attachments = Attachments.map((a) => ({
        filename: a.FileName,
        contentType: a.ContentType,
      }));
      return { id: ID, time: Created, to, subject: Subject, text: Text, html: HTML, attachments };
    }),
  );
}
