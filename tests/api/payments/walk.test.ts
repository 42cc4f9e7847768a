import { expect, test } from 'vitest';
import { expectBooksAgree, MoneyModel, moneySteps } from '../../support/money-model.ts';
import { seeded } from '../../support/seeded.ts';
import { rpc } from '../fixtures.ts';
import { newCharge, newPayee } from './fixtures.ts';

test('counter bills follow the equation, whatever the order of events', async () => {
  const payee = await newPayee();
  const { owner, business_id, module } = payee;
  const models = [];

  for (const seed of [1, 2, 3, 4]) {
    const random = seeded(seed);
    const bill = await newCharge(payee, 185_000);
    const model = new MoneyModel();
    model.add('sale', 185_000);
    models.push(model);
    const steps = {
      ...moneySteps(payee, bill, model, random),
      async cancel() {
        if (model.due === 0) return;
        await rpc(owner, 'cancel_charge', { bill_id: bill.bill_id });
        model.isCancelled = true;
      },
    };

    const story = [];
    for (let count = 0; count < 20; count++) {
      story.push(random.oneOf(Object.keys(steps)));
      await steps[story.at(-1)]();
      await expectBooksAgree(payee, bill, model, `seed ${seed}: ${story}`);
    }
  }

  const sumOf = (figure) => models.reduce((sum, model) => sum + model[figure], 0);
  expect(sumOf('refunded')).toBeGreaterThan(0);
  expect(await rpc(owner, 'payment_totals', { business_id, module })).toMatchObject({
    captured: sumOf('paid'),
    refunded: sumOf('refunded'),
    refund_owed: sumOf('owed'),
  });
});
