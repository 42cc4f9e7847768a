import { randomUUID } from 'node:crypto';
import { inOpeningHours } from '../../clock.ts';
import { nth } from '../../nth.ts';
import { madeUpName } from '../../showcase/crowd.ts';
import { type Stage, valueFrom } from '../../stage.ts';

type Sql = Stage['sql'];

/** Days ago. Those near 90 and 180 are about to mature. */
const openings = [
  205, 178, 172, 150, 131, 110, 96, 89, 86, 82, 70, 58, 47, 39, 30, 24, 19, 16, 12, 9, 6, 4, 3, 2,
  1, 1, 0, 0,
];

const termOf = (ago: number, index: number) =>
  ago > 160 ? 6 : ago > 80 && ago < 90 ? 3 : nth([0, 3, 0, 6, 3], index);

/** Two books whose first term is over show the other instructions at work. */
const instructionOf = (ago: number) =>
  ({ 205: 'renew_principal', 131: 'stop' })[ago] ?? 'renew_all';

/** No province has the code 000, so these IDs belong to nobody. */
const addDepositor = (sql: Sql, business_id: string, index: number) =>
  valueFrom(sql`
    insert into public.savings_depositors ${sql({
      business_id,
      name: madeUpName(index * 3 + 200),
      citizen_id: `0000${80_000_000 + index * 1379}`,
      phone: `0900 000 ${611 + index}`,
      address: `${12 + index * 7} đường ${nth(['Bông Lau', 'Đồi Dứa', 'Tràng An'], index)}, Ninh Bình`,
    })} returning id`);

/** Seven months at the counter. The last book is the admin's, and waits in the queue. */
export async function playBooks(stage: Stage, businessId: string, branchIds: string[]) {
  const typeOf = (sql: Sql, months: number) =>
    valueFrom(
      sql`select id from public.savings_types where business_id = ${businessId} and term_months = ${months}`,
    );
  const depositors: string[] = [];
  const onDemand: { id: string; ago: number }[] = [];

  async function serve(sql: Sql, ago: number, index: number) {
    if (index < 20) depositors.push(await addDepositor(sql, businessId, index));
    const months = termOf(ago, index);
    const id = await valueFrom(sql`
      select public.open_savings_book(
        ${nth(depositors, index)}, ${await typeOf(sql, months)}, ${nth(branchIds, index % 3)},
        ${nth([20, 5, 150, 60, 12, 35, 300], index) * 1_000_000}, ${randomUUID()}, on_maturity => ${instructionOf(ago)}
      )`);
    if (months === 0) onDemand.push({ id, ago });
  }

  async function serveRegular(sql: Sql, ago: number, index: number) {
    const book = onDemand.find((old) => old.ago - ago > 15);
    if (!book) return;
    if (index % 2 === 1) {
      await sql`select public.deposit_savings(${book.id}, ${(1 + (index % 7)) * 1_500_000}, ${randomUUID()})`;
    } else if (index % 6 === 4) {
      await sql`select public.close_savings_book(${book.id}, ${randomUUID()})`;
      onDemand.shift();
    } else {
      await sql`select public.withdraw_savings(${book.id}, 1200000, ${randomUUID()})`;
    }
  }

  for (const [index, ago] of openings.entries()) {
    await inOpeningHours(stage, ago, async () => {
      await stage.as('savings-teller', (sql) => serveRegular(sql, ago, index));
      await stage.as(index === openings.length - 1 ? 'savings-admin' : 'savings-teller', (sql) =>
        serve(sql, ago, index),
      );
      if (ago !== 110) return;
      await stage.as(
        'savings-accountant',
        async (sql) => sql`select public.add_savings_type(${businessId}, 12, 6.1)`,
      );
    });
  }
}
