import { CliError } from '../errors.ts';
import { probePort } from '../process/ports.ts';

export const publicPorts = [
  { name: 'web', label: 'the web app', standard: 5173, variable: 'TIEM_WEB_PORT' },
  { name: 'api', label: 'the API', standard: 54321, variable: 'TIEM_API_PORT' },
  { name: 'db', label: 'Postgres', standard: 54322, variable: 'TIEM_DB_PORT' },
  { name: 'mail', label: 'the mailbox', standard: 54324, variable: 'TIEM_MAIL_PORT' },
] as const;

export type Ports = Record<(typeof publicPorts)[number]['name'], number>;

/** Why the stack cannot have these ports, and what to do; '' if it can. */
export async function describePortProblems(ports: Partial<Ports>): Promise<string> {
  const problems: string[] = [];
  for (const { name, label, variable } of publicPorts) {
    const port = ports[name];
    if (!port) continue;
    const move = `choose another with --${name}-port or ${variable}.`;
    await probePort(port).catch(({ code }: NodeJS.ErrnoException) => {
      problems.push(
        code === 'EADDRINUSE'
          ? `Port ${port}, for ${label}, is already in use. Stop what is using it, or ${move}`
          : `Port ${port}, for ${label}, cannot be opened (${code}): ${move}`,
      );
    });
  }
  return problems.join('\n');
}

export function requireDistinctPorts(ports: Ports): void {
  const repeated = Object.values(ports).find((port, index, all) => all.indexOf(port) < index);
  if (repeated) throw new CliError(`Port ${repeated} is given twice. Each service needs its own.`);
}
