// A plain model of one bill, for the random walks of every trade.
import { expect } from 'vitest';
import { rpc } from '../api/fixtures.ts';
import { key } from '../api/payments/fixtures.ts';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

export class MoneyModel {
  /** `firstReduction` is the first goodwill or write-off that was given with the item on the bill. */
  private items = new Map<string, { price: number; firstReduction: number }>();
  private reductions: number[] = [];
  payments: { id: string; amount: number; refunded: number }[] = [];
  isCancelled = false;

  get amount() {
    return sum([...this.items.values()].map(({ price }) => price));
  }
  get total() {
    return this.isCancelled ? 0 : this.amount - sum(this.reductions);
  }
  get paid() {
    return sum(this.payments.map(({ amount }) => amount));
  }
  get refunded() {
    return sum(this.payments.map(({ refunded }) => refunded));
  }
  get due() {
    return Math.max(this.total - (this.paid - this.refunded), 0);
  }
  get owed() {
    return Math.max(this.paid - this.refunded - this.total, 0);
  }

  add(item: string, price: number) {
    this.items.set(item, { price, firstReduction: this.reductions.length });
  }
  /** Takes off what is left of the item's price. */
  remove(item: string) {
    let { price, firstReduction } = this.items.get(item);
    this.items.delete(item);
    for (let index = firstReduction; index < this.reductions.length; index++) {
      const used = Math.min(price, this.reductions[index]);
      this.reductions[index] -= used;
      price -= used;
    }
  }
  pay(id: string, amount: number) {
    this.payments.push({ id, amount, refunded: 0 });
  }
  refund(id: string, amount: number, kind?: 'owed' | 'mistake' | 'goodwill') {
    if (kind === 'goodwill') this.reductions.push(amount);
    if (!kind) this.reductions.push(Math.max(amount - this.owed, 0));
    this.payments.find((payment) => payment.id === id).refunded += amount;
  }
  writeOff(amount: number) {
    this.reductions.push(amount);
  }
}

/**
 * What staff can do to any bill. Each step does it to the bill and to the model, or nothing if the model does not allow it now.
 * `payee` has `owner`, and `bill` has `bill_id` and `token`.
 */
export function moneySteps({ owner }, { bill_id, token }, model: MoneyModel, random) {
  const upTo = (most: number) => (random.below(2) ? most : 1 + random.below(most));
  const shown: { id: string; amount: number }[] = [];

  const refund = (kind?) => async () => {
    const payment = random.oneOf(model.payments.filter((p) => p.amount > p.refunded));
    const limit = { owed: model.owed, goodwill: model.total }[kind] ?? Number.POSITIVE_INFINITY;
    if (!payment || limit === 0) return;
    const amount = upTo(Math.min(payment.amount - payment.refunded, limit));
    const refund = { payment_id: payment.id, amount, kind, reason: 'Thử', ...key() };
    await rpc(owner, 'refund_payment', refund);
    model.refund(payment.id, amount, kind);
  };

  return {
    async takeCash() {
      if (model.due === 0) return;
      const amount = upTo(model.due);
      model.pay(await rpc(owner, 'collect_cash', { bill_id, amount, ...key() }), amount);
    },
    async showQr() {
      if (model.due === 0) return;
      const id = await rpc(owner, 'start_transfer', { token });
      if (!shown.some((transfer) => transfer.id === id)) shown.push({ id, amount: model.due });
    },
    async seeTransfer() {
      const transfer = shown.shift();
      if (!transfer) return;
      await rpc(owner, 'capture_payment', { payment_id: transfer.id });
      model.pay(transfer.id, transfer.amount);
    },
    async recordUnasked() {
      const money = { bill_id, amount: upTo(50_000), method: random.oneOf(['cash', 'transfer']) };
      model.pay(await rpc(owner, 'record_payment', { ...money, ...key() }), money.amount);
    },
    refundWithNoKind: refund(),
    refundOwed: refund('owed'),
    refundMistake: refund('mistake'),
    refundGoodwill: refund('goodwill'),
    async writeOff() {
      if (model.due === 0) return;
      const amount = upTo(model.due);
      await rpc(owner, 'write_off', { bill_id, amount, reason: 'Thử', ...key() });
      model.writeOff(amount);
    },
  };
}

/** The pay page, `bill_balances` and the list of payments all say what the model says. */
export async function expectBooksAgree(
  { owner, business_id, module },
  { bill_id, token },
  { total, paid, refunded, due, owed }: MoneyModel,
  story = '',
) {
  const listed = (filter) =>
    owner.client.rpc('list_payments', { business_id, module, ...filter }).eq('bill_id', bill_id);
  const [checkout, balance, captured, owing] = await Promise.all([
    rpc(owner, 'checkout', { token }),
    owner.client.from('bill_balances').select().eq('id', bill_id).single(),
    listed({ status: 'captured' }),
    listed({ is_refund_owed: true }),
  ]);
  const sumOf = (rows, column) => sum(rows.map((row) => row[column]));

  expect(checkout, story).toMatchObject({ total, paid, refunded, due, owed });
  expect(balance.data, story).toMatchObject({ total, paid, refunded, due, owed });
  expect(
    [
      sumOf(captured.data, 'amount'),
      sumOf(captured.data, 'refunded'),
      sumOf(owing.data, 'refund_owed'),
      sumOf(checkout.payments, 'refund_owed'),
    ],
    story,
  ).toEqual([paid, refunded, owed, owed]);
}
