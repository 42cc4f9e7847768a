import { readdirSync, readFileSync } from 'node:fs';

export type Cell = 'no' | 'own' | 'branch' | 'all';

export interface MatrixRow {
  module: string;
  permission: string;
  cells: Record<string, Cell>;
}

const folder = new URL('../matrices/', import.meta.url);

function read(file: string): MatrixRow[] {
  const lines = readFileSync(new URL(file, folder), 'utf8').trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  const personas = header.slice(1, -1);
  return rows.map(([permission, ...cells]) => ({
    module: file.split('.')[0],
    permission,
    cells: Object.fromEntries(personas.map((persona, index) => [persona, cells[index] as Cell])),
  }));
}

/** `<module>.tsv` is the requirement. `<module>.added.tsv` has keys for features that it lacks. */
export const matrixRows = readdirSync(folder).sort().flatMap(read);

/** The persona who owns the demo business in which a module's matrix plays. */
export const ownerOf = (module: string) =>
  ({ core: 'owner', marketplace: 'owner', salon: 'salon-owner' })[module] ?? `${module}-admin`;
