import { beforeAll, expect, test } from 'vitest';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { key } from '../payments/fixtures.ts';
import { newShop, type Shop } from '../shop/fixtures.ts';
import { readSale, returnOf, sell, sum } from './fixtures.ts';
import { givenBack, type Line, reckon } from './model.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await newShop();
});

/** Small and equal prices are frequent, because ties and halves are where rounding goes wrong. */
function randomSale({ below, oneOf }: ReturnType<typeof seeded>) {
  const adjustment = (most: number) =>
    oneOf([
      undefined,
      { percent: oneOf([10, 50, 100, (1 + below(9999)) / 100]), reason: 'Thử' },
      { amount: oneOf([Math.min(most, 1), most, below(most + 1)]), reason: 'Thử' },
    ]);
  const lines = Array.from({ length: 1 + below(6) }, () => {
    const line: Line = {
      quantity: oneOf([1, 1, 3, 7, (1 + below(5000)) / 1000]),
      unit_price: oneOf([0, 1, 5, 33_333, 33_333, below(100_000_000)]),
      tax_percent: oneOf([undefined, 0, 1.5, 8, 10]),
    };
    const discount = below(2) ? undefined : adjustment(reckon([line]).total);
    return { ...line, name: 'Quà', discount };
  });
  return { lines, discount: adjustment(reckon(lines).total), surcharge: adjustment(50_000) };
}

test.each([1, 2, 3])('sales and returns follow the model, with seed %i', async (seed) => {
  const random = seeded(seed);
  for (let count = 0; count < 15; count++) {
    const { lines, discount, surcharge } = randomSale(random);
    const story = JSON.stringify({ lines, discount, surcharge });
    const sale = await sell(shop, lines, { discount, surcharge });
    const totals = sale.lines.map(({ total }) => total);

    expect(sale, story).toMatchObject(reckon(lines, discount, surcharge));
    expect(Math.min(...totals), story).toBeGreaterThanOrEqual(0);
    expect([sum(totals), sale.due], story).toEqual([sale.total, sale.total]);
    expect(
      sum([...sale.lines.map(({ gross }) => gross), ...sale.adjustments.map((a) => a.change)]),
      story,
    ).toBe(sale.total);

    const { id, quantity, total } = random.oneOf<typeof sale>(sale.lines);
    const whole = Math.round(quantity * 1000);
    const stops = [...new Set([1 + random.below(whole), 1 + random.below(whole), whole])];
    const expected = [];
    let back = 0;
    for (const stop of stops.sort((a, b) => a - b)) {
      const part = returnOf(sale.id, id, (stop - back) / 1000);
      await rpc(shop.owner, 'return_sale_lines', { ...part, ...key() });
      expected.push(givenBack(total, stop / 1000, quantity) - sum(expected));
      back = stop;
    }

    const after = await readSale(shop, sale.id);
    const amounts = after.returns.map((taken) => taken.lines[0].amount);
    expect(amounts, story).toEqual(expected);
    expect(Math.min(...amounts), story).toBeGreaterThanOrEqual(0);
    expect([sum(amounts), after.due], story).toEqual([total, sale.total - total]);
  }
});
