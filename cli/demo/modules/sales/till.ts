import { randomUUID } from 'node:crypto';
import { businessOf } from '../../businesses.ts';
import { inOpeningHours } from '../../clock.ts';
import { type Method, settle } from '../../money.ts';
import type { Account } from '../../personas.ts';
import { type Stage, valueFrom } from '../../stage.ts';

/** Items by the names that the till shows, with their quantities. */
type Basket = Record<string, number>;

interface Sale {
  items: Basket;
  by?: Account;
  customer?: string;
  discount?: { reason: string } & ({ percent: number } | { amount: number });
  /** Brings back a whole sale, whose money goes towards this one. */
  exchange?: { of: string; reason: string };
  pay: Exclude<Method, 'vnpay'> | 'card' | 'account';
}

/** A trade's till, with a card terminal. Each action takes how many days ago it was. */
export async function openTill(stage: Stage, module: string, owner: Account, cashier: Account) {
  const business_id = await businessOf(stage, owner);
  const terminal = await stage.as(owner, (sql) =>
    valueFrom(sql`
      insert into public.tenders ${sql({ business_id, module, name: 'Quẹt thẻ' })} returning id`),
  );
  const shelf = await stage.as(
    cashier,
    (sql) =>
      sql`select item_kind, id, name, price::int from public.till_items(${business_id}, ${module})`,
  );
  const branch_id = await stage.as(cashier, (sql) =>
    valueFrom(sql`select public.till_setup(${business_id}, ${module}) ->> 'branch_id'`),
  );

  const linesOf = (items: Basket) =>
    Object.entries(items).map(([name, quantity]) => {
      const item = shelf.find((row) => row.name === name);
      if (!item) throw new Error(`The demo's till has no ${name}.`);
      const { item_kind, id, price } = item;
      // A parked cart needs the key, the name and the price, which a sale ignores.
      return { key: id, item_kind, item_id: id, name, price, quantity };
    });
  const customerNamed = (name: string) =>
    valueFrom(
      stage.sql`select id from public.customer_links where business_id = ${business_id} and name = ${name}`,
    );

  async function ringUp({ items, by = cashier, customer, discount, exchange }: Sale) {
    const customer_id = customer ? await customerNamed(customer) : null;
    return stage.as(by, (sql) =>
      valueFrom(sql`
        select public.create_sale(
          ${business_id}, ${module}, ${sql.json(linesOf(items))}, ${randomUUID()}, ${sql.json(discount ?? {})},
          branch_id => ${branch_id}, customer_id => ${customer_id}, exchange => (
            select jsonb_build_object(
              'sale_id', sale_id, 'reason', ${exchange?.reason ?? null}::text,
              'lines', jsonb_agg(jsonb_build_object('id', id, 'quantity', quantity))
            )
            from public.sale_lines where sale_id = ${exchange?.of ?? null} group by sale_id
          )
        )`),
    );
  }

  async function takeMoney(id: string, { by = cashier, pay }: Sale) {
    if (pay === 'account')
      await stage.as(by, (sql) => sql`select public.put_sale_on_account(${id})`);
    else if (pay !== 'card') await settle(stage, id, pay, by);
    else
      await stage.as(
        by,
        (sql) => sql`
          select public.record_payment(id, 'other', due, ${randomUUID()}, tender_id => ${terminal})
          from public.sale_list where id = ${id}`,
      );
  }

  const on = <T>(days: number, by: Account, act: (sql: Stage['sql']) => Promise<T>) =>
    inOpeningHours(stage, days, () => stage.as(by, act));

  return {
    sell: (days: number, sale: Sale) =>
      inOpeningHours(stage, days, async () => {
        const id = await ringUp(sale);
        await takeMoney(id, sale);
        return id;
      }),

    /** One unit of the first line comes back broken, and its money is paid back. */
    takeBackBroken: (days: number, id: string, reason: string) =>
      on(days, owner, async (sql) => {
        await sql`
          select public.return_sale_lines(
            sale_id, jsonb_build_array(jsonb_build_object('id', id, 'quantity', 1, 'restock', false)), ${reason}, ${randomUUID()}
          )
          from public.sale_lines where sale_id = ${id} and position = 1`;
        await sql`
          select public.refund_payment(id, refund_owed, ${reason}, ${randomUUID()}, kind => 'owed')
          from public.payment_list where bill_id = ${id}`;
      }),

    async collectDebt(days: number, customer: string, amount: number) {
      const id = await customerNamed(customer);
      await on(
        days,
        cashier,
        (sql) => sql`select public.collect_debt(${id}, 'cash', ${amount}, ${randomUUID()})`,
      );
    },

    nameBuyer: (days: number, id: string, [name, taxCode, address]: [string, string, string]) =>
      on(
        days,
        cashier,
        (sql) => sql`select public.name_sale_buyer(${id}, ${name}, ${taxCode}, ${address})`,
      ),

    park: (days: number, name: string, items: Basket) =>
      on(days, cashier, (sql) => {
        const cart = sql.json({ lines: linesOf(items) });
        return sql`insert into public.parked_sales ${sql({ business_id, module, branch_id, name, cart })}`;
      }),
  };
}
