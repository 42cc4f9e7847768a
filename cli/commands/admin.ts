import { type Command, InvalidArgumentError, Option } from 'commander';
import { CliError } from '../errors.ts';

interface Project {
  url: string;
  secretKey: string;
  siteUrl: string;
}

function parseUrl(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw new InvalidArgumentError('It must be a URL that starts with https:// or http://.');
}

function parseEmail(text: string): string {
  if (/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text.trim())) return text.trim().toLowerCase();
  throw new InvalidArgumentError('It is not an e-mail address.');
}

function explain({ code, message }: { code: string; message: string }, status: number): string {
  if (message === 'admin_exists')
    return 'It has an Admin, who can invite others in the admin panel.';
  if (code === 'PGRST202') return 'It has no Tiệm schema yet. Run `npx tiem deploy` first.';
  if (status === 401 || status === 403) return `That is not its secret key (${message}).`;
  return message;
}

async function inviteFirstAdmin(email: string, { url, secretKey, siteUrl }: Project) {
  const { createApiClient } = await import('../api-client.ts');
  const client = createApiClient(url, secretKey);
  const { data: token, error, status } = await client.rpc('invite_first_admin', { email });
  if (error) throw new CliError(`Could not invite an Admin to ${url}. ${explain(error, status)}`);

  console.log(`Open this link within 7 days, and sign up or sign in as ${email}:\n`);
  console.log(`${siteUrl}/invitation#${token}`);
}

type Flags = Partial<Project> & { settings?: string };

/** The file wins over the shell's variables, which may be those of another project. */
async function projectOf({ settings, url, secretKey, siteUrl }: Flags): Promise<Project> {
  if (settings) {
    const { inviteSchema, readSettings } = await import('../hosted/settings.ts');
    const file = readSettings(inviteSchema, settings);
    return { url: file.SUPABASE_URL, secretKey: file.SUPABASE_SECRET_KEY, siteUrl: file.SITE_URL };
  }
  if (url && secretKey && siteUrl) return { url, secretKey, siteUrl };
  throw new CliError('Give --settings <file>, or all of --url, --secret-key and --site-url.');
}

export function addAdminCommands(program: Command): void {
  const option = (flags: string, description: string, variable: string) =>
    new Option(flags, description).env(variable);

  program
    .command('admin')
    .description("set up a project's platform team")
    .command('invite')
    .description('print the link that makes someone the first Admin')
    .argument('<email>', 'their address', parseEmail)
    .option('--settings <file>', 'the file of `tiem deploy`, in place of the next three')
    .addOption(option('--url <url>', "the project's API", 'SUPABASE_URL').argParser(parseUrl))
    .addOption(option('--secret-key <key>', "the project's secret key", 'SUPABASE_SECRET_KEY'))
    .addOption(option('--site-url <url>', 'the web app', 'SITE_URL').argParser(parseUrl))
    .action(async (email: string, flags: Flags) => inviteFirstAdmin(email, await projectOf(flags)));
}
