import { Alert, Button, Stack } from '@mantine/core';
import { IconBell, IconReceipt } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { Empty } from '@/shared/ui/states';
import { useAction } from '@/shared/ui/use-action';
import { Checkout } from '../../payments/checkout/Checkout';
import { type Meal, requestBill } from './api';
import { BillLines } from './BillLines';
import { mealTexts } from './texts';

export function GuestBill({ meal }: { meal: Meal }) {
  const t = useTexts(mealTexts);
  const ask = useAction(() => requestBill(meal.id), t('asked'));
  if (!meal.pay_token || meal.total + meal.paid === 0)
    return <Empty icon={IconReceipt} title={t('noBill')} />;
  return (
    <Stack>
      <Section title={t('bill')}>
        <BillLines bill={meal} />
      </Section>
      {meal.due === 0 ? (
        <>
          <Alert color={meal.owed > 0 ? 'yellow' : 'jade'}>
            {t(meal.owed > 0 ? 'overpaid' : 'settled')}
          </Alert>
          <Button component={Link} to={`/restaurant/meals/${meal.id}/receipt`} variant="default">
            {t('receipt')}
          </Button>
        </>
      ) : (
        <>
          {meal.bill_requested_at ? (
            <Alert color="blue" icon={<IconBell />}>
              {t('staffComing')}
            </Alert>
          ) : (
            <Button
              size="md"
              variant="default"
              leftSection={<IconBell size={18} />}
              loading={ask.isPending}
              onClick={() => ask.mutate()}
            >
              {t('askForBill')}
            </Button>
          )}
          {/* Keyed, because a checkout stops polling once paid, and another round reopens the bill. */}
          <Checkout key={meal.total} token={meal.pay_token} />
        </>
      )}
    </Stack>
  );
}
