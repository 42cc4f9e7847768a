import { randomUUID } from 'node:crypto';
import { businessOf } from '../businesses.ts';
import { daysAgo, inOpeningHours } from '../clock.ts';
import { acceptPayments, type DemoVnpay, type Method, settle, startTransfer } from '../money.ts';
import type { Account } from '../personas.ts';
import { type Stage, valueFrom } from '../stage.ts';

interface Counter {
  module: string;
  owner: Account;
  /** Whoever takes the money. Their branch, if they have one, is the sale's. */
  cashier: Account;
  sales: [description: string, amount: number][];
}

const counters: Counter[] = [
  {
    module: 'salon',
    owner: 'salon-owner',
    cashier: 'salon-owner',
    sales: [
      ['Cắt và tạo kiểu', 200000],
      ['Nhuộm thời trang', 850000],
      ['Gội sấy', 90000],
      ['Phục hồi tóc hư tổn', 550000],
    ],
  },
  {
    module: 'restaurant',
    owner: 'restaurant-admin',
    cashier: 'restaurant-cashier',
    sales: [
      ['Mâm cơm bốn người mang về', 480000],
      ['Hai suất cơm niêu cá kho', 190000],
      ['Cọc tiệc gia đình', 1000000],
      ['Canh cua, cà pháo mang về', 85000],
    ],
  },
  {
    module: 'shop',
    owner: 'shop-admin',
    cashier: 'shop-staff',
    sales: [
      ['Bộ ấm chén men nâu', 650000],
      ['Lọ hoa vuốt tay', 320000],
      ['Sáu bát cơm men rạn', 270000],
      ['Buổi học nặn gốm', 250000],
    ],
  },
];

const methods: Method[] = ['cash', 'transfer', 'vnpay'];

const vipOrders: [owner: Account, method: Method, daysAgo: number][] = [
  ['bich-ngoc', 'vnpay', 26],
  ['dieu-linh', 'transfer', 17],
  ['salon-owner', 'vnpay', 9],
];

async function runCounter(stage: Stage, counter: Counter, vnpay?: DemoVnpay) {
  const { module, owner, cashier, sales } = counter;
  const business_id = await businessOf(stage, owner);
  await daysAgo(stage, 30, () =>
    acceptPayments(stage, { business_id, module, manager: owner }, vnpay),
  );

  const history = methods.flatMap(() => sales);
  for (const [index, [description, amount]] of history.entries()) {
    await inOpeningHours(stage, (history.length - index) * 1.99 - 1, async () => {
      const billId = await stage.as(cashier, (sql) =>
        valueFrom(
          sql`select public.create_charge(${business_id}, ${module}, ${description}, ${amount}, ${randomUUID()})`,
        ),
      );
      const method = methods[index % methods.length] ?? 'cash';
      const paymentId = await settle(stage, billId, method, cashier, vnpay);
      if (index !== 9) return;
      await stage.as(
        owner,
        (sql) =>
          sql`select public.refund_payment(${paymentId}, 50000, 'Tính nhầm giá', ${randomUUID()})`,
      );
    });
  }
}

async function order(stage: Stage, owner: Account, packageKey: string) {
  const businessId = await businessOf(stage, owner);
  const token = await stage.as(owner, (sql) =>
    valueFrom(sql`
      select public.order_package(id, ${randomUUID()}, ${businessId}) ->> 'pay_token'
      from public.packages where key = ${packageKey}`),
  );
  const billId = await valueFrom(stage.sql`select id from public.bills where pay_token = ${token}`);
  return { token, billId };
}

/** Three weeks at each trade's counter, and the platform's membership orders. */
export async function loadPayments(stage: Stage, vnpay?: DemoVnpay): Promise<void> {
  for (const counter of counters) await runCounter(stage, counter, vnpay);

  const platform = { business_id: null, module: 'marketplace', manager: 'admin' } as const;
  await daysAgo(stage, 30, () => acceptPayments(stage, platform, vnpay));
  for (const [owner, method, days] of vipOrders) {
    await daysAgo(stage, days, async () => {
      const { billId } = await order(stage, owner, 'vip');
      await settle(stage, billId, method, 'moderator', vnpay);
    });
  }

  // For the moderator to confirm.
  await daysAgo(stage, 1, async () => {
    await startTransfer(stage, (await order(stage, 'cong-vinh', 'premium')).token);
  });
}
