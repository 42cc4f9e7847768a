import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Child, startChild } from '../process/child.ts';
import { commandLineOf } from '../process/command-line.ts';
import { loopback } from '../process/ports.ts';
import { waitFor } from '../process/wait.ts';
import { postgresCommand } from './binaries.ts';
import { createCluster } from './cluster.ts';

interface PostgresOptions {
  folder: string;
  port: number;
  logFile: string;
  /** False for a throwaway database, which need not wait for the disk. */
  durable: boolean;
}

/** The first line of postmaster.pid is the process id, and the eighth its state. */
function readLockFile(folder: string): { pid: number; state?: string } | undefined {
  try {
    const lines = readFileSync(join(folder, 'postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(lines[0]), state: lines[7]?.trim() };
  } catch {
    return undefined;
  }
}

/** Stops a server that outlived its stack, and clears the lock of one that was killed. */
export async function releaseCluster(folder: string): Promise<void> {
  const lock = readLockFile(folder);
  if (!lock) return;

  const isRunning = () => commandLineOf(lock.pid).includes(`-D ${folder} `);
  if (isRunning()) process.kill(lock.pid, 'SIGINT');
  await waitFor('the previous Postgres to stop', () => !isRunning());
  rmSync(join(folder, 'postmaster.pid'), { force: true });
}

export async function startPostgres(options: PostgresOptions): Promise<Child> {
  const { folder, port, logFile, durable } = options;
  if (existsSync(folder)) await releaseCluster(folder);
  else await createCluster(folder, durable);

  const settings = {
    port,
    listen_addresses: loopback,
    unix_socket_directories: '',
    timezone: 'UTC',
    shared_preload_libraries: 'pg_stat_statements',
    jit: 'off',
    fsync: durable ? 'on' : 'off',
  };
  const args = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);

  return startChild({
    ...(await postgresCommand('postgres', folder, args)),
    name: 'Postgres',
    logFile,
    isReady: async () => readLockFile(folder)?.state === 'ready',
  });
}
