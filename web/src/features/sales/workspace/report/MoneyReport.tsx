import { Box, Divider, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { methodNames } from '@/features/payments/names';
import { ShareBars } from '@/shared/charts/ShareBars';
import { formatMoney } from '@/shared/format/money';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { type Filter, type Money, moneyQuery } from './api';
import { reportTexts } from './texts';

const steps = [
  ['deposits_used', -1],
  ['unpaid', -1],
  ['debts_collected', 1],
  ['owed_back', 1],
  ['owed_paid_back', -1],
  ['deposits_taken', 1],
] as const;

const withSign = (amount: number) => `${amount < 0 ? '−' : '+'}${formatMoney(Math.abs(amount))}`;

function Line({ label, why, figure }: { label: string; why?: string; figure: string }) {
  return (
    <Box role="group" aria-label={label}>
      <Group justify="space-between" align="baseline" wrap="nowrap" fw={why ? undefined : 700}>
        <span>{label}</span>
        <Box flex="none">{figure}</Box>
      </Group>
      {why && (
        <Text size="xs" c="dimmed">
          {why}
        </Text>
      )}
    </Box>
  );
}

function Reconciliation({ money, isWhole }: { money: Money; isWhole: boolean }) {
  const t = useTexts(reportTexts);
  return (
    <Section title={t('reconciliation')} description={isWhole ? undefined : t('partly')}>
      <Stack gap="sm">
        <Line label={t('figure.net')} figure={formatMoney(money.net)} />
        {steps
          .filter(([step]) => money[step] !== 0)
          .map(([step, sign]) => (
            <Line
              key={step}
              label={t(`step.${step}`)}
              why={t(`why.${step}`)}
              figure={withSign(sign * money[step])}
            />
          ))}
        <Divider color="var(--tiem-line)" />
        <Line label={t('moneyIn')} figure={formatMoney(money.money)} />
      </Stack>
    </Section>
  );
}

export function MoneyReport({ filter, isWhole }: { filter: Filter; isWhole: boolean }) {
  const t = useTexts(reportTexts);
  const locale = useLocale();
  return (
    <Loaded query={useQuery(moneyQuery(filter))}>
      {(money) => (
        <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
          <Reconciliation money={money} isWhole={isWhole} />
          <ShareBars
            title={t('tenders')}
            shares={money.tenders.map(({ method, tender, payments, taken, refunded }) => ({
              name: tender ?? methodNames[method][locale],
              detail: [
                t('payments', { count: payments }),
                ...(refunded > 0 ? [t('paidBack', { amount: formatMoney(refunded) })] : []),
              ].join(', '),
              value: taken - refunded,
            }))}
          />
        </SimpleGrid>
      )}
    </Loaded>
  );
}
