import { Button, NativeSelect, Stack, Table, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatDate } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { PointBalance, StampCard } from '../../loyalty/rewards';
import { adjustLoyalty, customerLoyaltyQuery, loyaltyEntriesQuery } from '../loyalty/api';
import { loyaltyTexts } from '../loyalty/texts';
import { useSalon } from '../use-salon';
import { cardTexts } from './texts';

export function CustomerLoyalty({ customerId }: { customerId: string }) {
  const t = useTexts(cardTexts);
  const { id, zone, may } = useSalon();
  const { data: entries = [] } = useQuery(loyaltyEntriesQuery(customerId));
  return (
    <Section title={t('loyalty')}>
      <Loaded query={useQuery(customerLoyaltyQuery(id, customerId))}>
        {({ cards, rules, points }) => {
          const kinds = [
            ...(rules ? [{ value: '', label: loyaltyTexts.t('points') }] : []),
            ...cards.map((card) => ({ value: card.id, label: card.name })),
          ];
          if (kinds.length === 0) return <Text c="dimmed">{t('noLoyalty')}</Text>;
          return (
            <Stack>
              {cards
                .filter(({ is_active, stamps }) => is_active || stamps > 0)
                .map((card) => (
                  <StampCard
                    key={card.id}
                    name={card.name}
                    needed={card.stamps_needed}
                    reward={card.reward_amount}
                    have={card.stamps}
                  />
                ))}
              {rules && <PointBalance points={points} value={rules.point_value} />}
              {entries.length > 0 && (
                <Table aria-label={t('latest')} horizontalSpacing={0} verticalSpacing={4}>
                  <Table.Tbody>
                    {entries.map((entry) => (
                      <Table.Tr key={entry.id}>
                        <Table.Td c="dimmed" pr="xs" w={1} style={{ whiteSpace: 'nowrap' }}>
                          {formatDate(entry.created_at, zone).slice(0, 5)}
                        </Table.Td>
                        <Table.Td>{`${kinds.find(({ value }) => value === (entry.card_id ?? ''))?.label ?? ''} · ${entry.reason ?? t(entry.kind)}`}</Table.Td>
                        <Table.Td ta="right" fw={600}>
                          {entry.change > 0 ? `+${entry.change}` : entry.change}
                        </Table.Td>
                      </Table.Tr>
                    ))}
                  </Table.Tbody>
                </Table>
              )}
              {may('loyalty.adjust') && (
                <div>
                  <Button
                    variant="default"
                    size="xs"
                    aria-haspopup="dialog"
                    onClick={() =>
                      openDialog(t('adjust'), <AdjustForm customerId={customerId} kinds={kinds} />)
                    }
                  >
                    {t('adjust')}
                  </Button>
                </div>
              )}
            </Stack>
          );
        }}
      </Loaded>
    </Section>
  );
}

const size = field.wholeNumber(1, 9_999_999);

/** `5`, `+5` or `-1.000`. */
const change = field.parsed(
  (typed) => {
    const [, sign, digits = ''] = /^\s*([+\-−–])?(.*)$/.exec(typed) ?? [];
    const { data } = size.safeParse(digits);
    return data && sign && sign !== '+' ? -data : data;
  },
  z.number({ error: () => cardTexts.t('badChange') }),
);

function AdjustForm({
  customerId,
  kinds,
}: {
  customerId: string;
  kinds: { value: string; label: string }[];
}) {
  const t = useTexts(cardTexts);
  const form = useZodForm({
    schema: z.object({ card_id: z.string(), change, reason: field.line(300) }),
    initialValues: { card_id: kinds[0]?.value ?? '', change: '', reason: '' },
    submit: ({ card_id, ...values }) =>
      adjustLoyalty({ customer_id: customerId, card_id: card_id || undefined, ...values }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <NativeSelect label={t('what')} data={kinds} {...form.getInputProps('card_id')} />
      <TextInput
        label={t('change')}
        description={t('changeHint')}
        data-autofocus
        {...form.getInputProps('change')}
      />
      <TextInput label={t('reason')} {...form.getInputProps('reason')} />
    </Form>
  );
}
