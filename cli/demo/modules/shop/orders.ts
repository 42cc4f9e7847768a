import { randomUUID } from 'node:crypto';
import { inOpeningHours } from '../../clock.ts';
import { type DemoVnpay, settle } from '../../money.ts';
import { nth } from '../../nth.ts';
import type { Workplace } from '../../people.ts';
import { type Account, accountNames, userPhone } from '../../personas.ts';
import { type Stage, valueFrom } from '../../stage.ts';

const buyers: [Account, province: string, ward: string, street: string][] = [
  ['user', '01', 'Phường Ba Đình', '12 ngõ Hoa Sữa'],
  ['bich-ngoc', '79', 'Phường Bến Thành', '45 đường Me Bay'],
  ['cong-vinh', '48', 'Phường Hải Châu', '8 đường Gió Biển'],
  ['dieu-linh', '46', 'Phường Thuận Hoá', '27 kiệt Vườn Cau'],
  ['huu-tai', '92', 'Phường Ninh Kiều', '103 đường Chợ Nổi'],
  ['kim-chi', '48', 'Phường Hội An', '6 đường Đèn Lồng'],
  ['quang-huy', '31', 'Phường Hồng Bàng', '71 phố Phượng Đỏ'],
];

type Step = keyof ReturnType<typeof stepsOf>;
const sent: Step[] = ['confirm', 'ship', 'deliver'];

/** What became of the latest orders, newest first, so that every queue has something in it. */
const latest: Step[][] = [
  [],
  [],
  [],
  ['confirm'],
  ['confirm', 'cancel'],
  ['confirm'],
  ['confirm', 'ship'],
  ['confirm', 'ship'],
  [...sent, 'askReturn'],
  sent,
];

function storyOf(age: number): Step[] {
  if (age % 17 === 0 && age > 0) return [...sent, 'askReturn', 'takeBack', 'refund'];
  return latest[age] ?? (age % 13 === 0 ? ['cancel', 'refund'] : [...sent, 'complete']);
}

function stepsOf(stage: Stage, id: string, buyer: Account, collect: () => Promise<unknown>) {
  const move = (status: string, note: string | null = null) =>
    stage.as('shop-staff', (sql) => sql`select public.move_shop_order(${id}, ${status}, ${note})`);
  return {
    confirm: () =>
      stage.as(
        'shop-staff',
        (sql) =>
          sql`select public.move_shop_order(${id}, 'confirmed'), public.assign_shop_order(${id}, auth.uid())`,
      ),
    ship: () => move('shipping', `Chim Én Express, vận đơn CE${id.slice(0, 6).toUpperCase()}`),
    deliver: () => move('delivered').then(collect),
    complete: () => move('completed'),
    takeBack: () => move('returned'),
    cancel: () =>
      stage.as(buyer, (sql) => sql`select public.cancel_shop_order(${id}, 'Mình đặt nhầm màu')`),
    askReturn: () =>
      stage.as(
        buyer,
        (sql) => sql`select public.request_shop_return(${id}, 'Màu men sẫm hơn trong ảnh')`,
      ),
    // Money that came through VNPay would have to go back through it, so these were paid otherwise.
    refund: () =>
      stage.as(
        'shop-admin',
        (sql) => sql`
          select public.refund_payment(p.id, p.amount, 'Hoàn tiền đơn hàng', ${randomUUID()})
          from public.shop_orders o join public.payments p on p.bill_id = o.bill_id
          where o.id = ${id} and p.status = 'captured'`,
      ),
  };
}

async function placeOrder(stage: Stage, shop: Workplace, age: number, method: string) {
  const who = age < 10 ? age : age * age + Math.floor(age / 4);
  const [buyer, province_code, ward, street] = nth(buyers, who);
  const phone = buyer === 'user' ? userPhone : `0900 000 52${who % buyers.length}`;
  const delivery = { recipient_name: accountNames[buyer], phone, province_code, ward, street };
  const [{ items, voucher } = {}] = await stage.sql`
    select jsonb_agg(jsonb_build_object('variant_id', id, 'quantity', quantity)) as items,
      (select id from public.shop_vouchers where business_id = ${shop.id} and code = 'GOM30'
        and ${age % 4 === 1} and min_subtotal <= sum(price * quantity)) as voucher
    from (
      select id, price, case when price < 150000 then 2 else 1 end as quantity from public.shop_variants
      where business_id = ${shop.id} and stock > 5 order by md5(sku || ${age}::int) limit ${1 + ((age % 5) % 3)}
    ) chosen`;
  const id = await stage.as(buyer, (sql) =>
    valueFrom(sql`
      select public.place_shop_order(${shop.id}, ${sql.json(items)}, ${sql.json(delivery)}, ${method}, ${randomUUID()}, ${voucher})`),
  );
  return { id, buyer };
}

/** Five weeks of orders. An order's age counts from the newest. */
export async function playOrders(stage: Stage, shop: Workplace, vnpay?: DemoVnpay) {
  for (let age = 45; age >= 0; age--) {
    const story = storyOf(age);
    const online = vnpay && !story.includes('refund') ? 'vnpay' : 'transfer';
    const method = nth(['cod', 'transfer', online] as const, age);
    const placedAt = age < 10 ? 0.02 + age * age * 0.05 : age * 0.85 - 3.5 + Math.sin(age) * 0.4;

    const { id, buyer } = await inOpeningHours(stage, placedAt, () =>
      placeOrder(stage, shop, age, method),
    );
    const bill = await valueFrom(
      stage.sql`select bill_id from public.shop_orders where id = ${id}`,
    );
    const pay = () => settle(stage, bill, method === 'cod' ? 'cash' : method, 'shop-staff', vnpay);
    // One transfer is left for the staff to confirm.
    if (method !== 'cod' && age !== 1) await inOpeningHours(stage, placedAt - 0.01, pay);

    const steps = stepsOf(stage, id, buyer, async () => method === 'cod' && pay());
    for (const [index, step] of story.entries())
      await inOpeningHours<unknown>(stage, placedAt - 0.1 - index * 0.6, steps[step]);
  }
}
