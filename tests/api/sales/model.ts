// The arithmetic of docs/sales.md in whole numbers, written apart from the SQL.

export type Adjustment = { percent: number } | { amount: number };
export interface Line {
  quantity: number;
  unit_price: number;
  tax_percent?: number;
  discount?: Adjustment;
}

const sum = (numbers: bigint[]) => numbers.reduce((a, b) => a + b, 0n);
const halfUp = (top: bigint, bottom: bigint) => (2n * top + bottom) / (2n * bottom);
const scaled = (number: number, by: number) => BigInt(Math.round(number * by));

function adjusted(base: bigint, adjustment: Adjustment | undefined, sign: bigint) {
  if (!adjustment) return base;
  if ('amount' in adjustment) return base + sign * BigInt(adjustment.amount);
  return halfUp(base * (10_000n + sign * scaled(adjustment.percent, 100)), 10_000n);
}

function spreadOver(totals: bigint[], adjustment: Adjustment | undefined, sign: bigint) {
  const amount = sign * (adjusted(sum(totals), adjustment, sign) - sum(totals));
  const weights = sum(totals) === 0n ? totals.map(() => 1n) : totals;
  const shares = weights.map((weight) => (amount * weight) / sum(weights));
  const byRemainder = weights
    .map((weight, place) => ({ place, remainder: (amount * weight) % sum(weights) }))
    .sort((a, b) => Number(b.remainder - a.remainder) || a.place - b.place);
  for (const { place } of byRemainder.slice(0, Number(amount - sum(shares)))) shares[place]++;
  return totals.map((total, place) => total + sign * shares[place]);
}

export function reckon(lines: Line[], discount?: Adjustment, surcharge?: Adjustment) {
  const own = lines.map((line) =>
    adjusted(
      halfUp(scaled(line.quantity, 1000) * BigInt(line.unit_price), 1000n),
      line.discount,
      -1n,
    ),
  );
  const totals = spreadOver(spreadOver(own, discount, -1n), surcharge, 1n);
  const taxes = [...new Set(lines.flatMap((line) => line.tax_percent ?? []))].map((percent) => {
    const gross = sum(totals.filter((_, place) => lines[place].tax_percent === percent));
    return halfUp(gross * scaled(percent, 100), 10_000n + scaled(percent, 100));
  });
  return {
    total: Number(sum(totals)),
    tax: Number(sum(taxes)),
    lines: totals.map((total) => ({ total: Number(total) })),
  };
}

/** All that a line has given back once `returned` of its `quantity` is back. */
export const givenBack = (total: number, returned: number, quantity: number) =>
  Number(halfUp(BigInt(total) * scaled(returned, 1000), scaled(quantity, 1000)));
