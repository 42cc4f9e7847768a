import type { Account } from '../../personas.ts';
import type { Stage } from '../../stage.ts';

type Spot = [name: string, seats: number, x: number, y: number];

const plans: Record<'main' | 'lakeside', Record<string, Spot[]>> = {
  main: {
    'Nhà trên': [
      ['A1', 2, 0, 0],
      ['A2', 2, 1, 0],
      ['A3', 4, 3, 0],
      ['A4', 4, 4, 0],
      ['A5', 4, 5, 0],
      ['A6', 6, 0, 1],
      ['A7', 6, 2, 1],
      ['A8', 10, 5, 1],
    ],
    'Sân gạch': [
      ['S1', 4, 0, 0],
      ['S2', 4, 2, 0],
      ['S3', 8, 4, 0],
    ],
  },
  lakeside: {
    'Ven hồ': [
      ['H1', 2, 0, 0],
      ['H2', 4, 2, 0],
      ['H3', 4, 4, 0],
      ['H4', 6, 1, 1],
      ['H5', 8, 3, 1],
    ],
  },
};

export interface Floor {
  id: string;
  /** Ids by name. */
  tables: Map<string, string>;
  /** Who does a job here. The demo's staff work in the main branch, and the admin runs the other. */
  worker: (job: 'manager' | 'staff' | 'kitchen' | 'cashier') => Account;
}

export async function layOut(
  stage: Stage,
  business_id: string,
  branch_id: string,
  plan: keyof typeof plans,
): Promise<Floor> {
  const worker: Floor['worker'] = (job) => `restaurant-${plan === 'main' ? job : 'admin'}`;
  const rows = Object.entries(plans[plan]).flatMap(([area, spots]) =>
    spots.map(([name, seats, x, y]) => {
      const shape = seats > 4 ? 'round' : 'square';
      return { business_id, branch_id, area, name, seats, x, y, shape };
    }),
  );
  const saved = await stage.as(
    worker('manager'),
    (sql) => sql`insert into public.restaurant_tables ${sql(rows)} returning id, name`,
  );
  return { id: branch_id, worker, tables: new Map(saved.map(({ name, id }) => [name, id])) };
}

export function tableNamed({ tables }: Floor, name: string): string {
  const id = tables.get(name);
  if (!id) throw new Error(`The demo's plan has no table ${name}.`);
  return id;
}
