import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

export const loopback = '127.0.0.1';

export function loopbackUrl(port: number): string {
  return `http://${loopback}:${port}`;
}

/** Listens on a port for an instant, and so throws if it cannot be had. */
export async function probePort(port: number): Promise<number> {
  const server = createServer().listen(port, loopback);
  await once(server, 'listening');
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return bound;
}

const handedOut = new Set<number>();

/** A free port that this process has not been given before. */
export async function freePort(): Promise<number> {
  const port = await probePort(0);
  if (handedOut.has(port)) return freePort();
  handedOut.add(port);
  return port;
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, loopback);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
