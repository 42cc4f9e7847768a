import type { Sql } from '../../cli/postgres/connect.ts';

/** Fails a VNPay refund of the demo's salon in each way that format 1 had, with that version's functions. */
export async function failThreeRefunds(sql: Sql) {
  const [{ payment, owner }] = await sql`
    select p.id as payment, (select id from auth.users where email = 'salon-owner@tiem.test') as owner
    from payment_list p join businesses b on b.id = p.business_id
    where b.slug = 'salon-may-hong' and p.method = 'vnpay' and p.status = 'captured'
      and p.refunded + p.refund_pending + p.refund_owed = 0
    order by p.id limit 1`;

  for (const [reason, wait, code] of [
    ['never sent', '0', null],
    ['refused late', '16 minutes', '00'],
    ['timed out', '16 minutes', null],
  ]) {
    await sql`update private.clock set shift = shift - ${wait}::text::interval`;
    const [{ id }] = await sql`
      select begin_vnpay_refund(${owner}, ${payment}, 10000, ${reason}, gen_random_uuid()) ->> 'refund_id' as id`;
    await sql`update private.clock set shift = shift + ${wait}::text::interval`;
    await sql`select settle_vnpay_refund(${id}, false, ${code})`;
  }
}
