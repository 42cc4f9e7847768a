import { adoptIncoming } from '../backup/incoming.ts';
import { CliError } from '../errors.ts';
import { releaseCluster } from '../postgres/server.ts';
import type { Service } from '../process/supervise.ts';
import { waitFor } from '../process/wait.ts';
import type { Step } from './backend.ts';
import { createDataFolder, type DataFolder, eraseData } from './data-folder.ts';
import { describePortProblems, type Ports, requireDistinctPorts } from './public-ports.ts';
import { claimFolder, publishReadiness, releaseFolder } from './run-file.ts';
import { type StackOptions, startServices } from './services.ts';
import { nextRequest, type StackRequest } from './signals.ts';
import { describeStack } from './summary.ts';

async function requireFreePorts(ports: Ports, afterCrash: boolean): Promise<void> {
  // The children of a killed stack may need a moment to leave.
  if (afterCrash) {
    const areFree = async () => !(await describePortProblems(ports));
    await waitFor('the ports', areFree, 10).catch(() => {});
  }
  const problems = await describePortProblems(ports);
  if (problems) throw new CliError(problems);
}

/** Starts the services, and stops them when asked to, even halfway through. */
async function serveUntilAsked(folder: DataFolder, options: StackOptions): Promise<StackRequest> {
  const started: Service[] = [];
  let interrupted = false;
  const request = nextRequest().finally(() => {
    console.log('Stopping…');
    interrupted = true;
  });

  const step: Step = async (label, run) => {
    if (interrupted) throw new CliError('Interrupted.');
    console.log(`${label}…`);
    const service = await run();
    if (service) started.push(service);
    return service;
  };

  try {
    const { status, demo } = await startServices(folder, options, step);
    const summary = describeStack(status, ['Data and logs', folder.root], { ...options, demo });
    publishReadiness(folder, { at: Date.now(), status, summary });
    console.log(`\n${summary}\n\nPress Ctrl-C to stop.`);
    return await request;
  } catch (error) {
    if (interrupted) return await request;
    throw error;
  } finally {
    publishReadiness(folder, undefined);
    for (const service of started.reverse()) await service.stop();
  }
}

/** Runs the stack in the foreground until it is stopped. */
export async function runStack(location: DataFolder, options: StackOptions): Promise<void> {
  requireDistinctPorts(options.ports);
  const folder = createDataFolder(location);
  const { afterCrash } = claimFolder(folder);
  try {
    await releaseCluster(folder.postgres);
    adoptIncoming(folder);
    await requireFreePorts(options.ports, afterCrash);
    while ((await serveUntilAsked(folder, options)) === 'reset') {
      if (adoptIncoming(folder)) continue;
      console.log('Erasing the data…');
      eraseData(folder);
    }
    console.log('Stopped. Your data is kept.');
  } finally {
    releaseFolder(folder);
  }
}
