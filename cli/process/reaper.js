// Stops the CLI's children when the CLI cannot, as after `kill -9`.
// It reads "+pid" and "-pid" lines; its input ends when the CLI does, however that happens.
import { createInterface } from 'node:readline';

const children = new Set();
for await (const line of createInterface({ input: process.stdin })) {
  const pid = Number(line.slice(1));
  if (line.startsWith('+')) children.add(pid);
  else children.delete(pid);
}

for (const pid of children) {
  try {
    process.kill(pid, 'SIGINT');
  } catch {
    // It has ended by itself.
  }
}
