import { Box, Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { useSalon } from '../use-salon';
import { adjustMetrics, type SalonCustomer, salonCustomerQuery } from './api';
import { cardTexts } from './texts';

export function Metrics({ customer }: { customer: SalonCustomer }) {
  const t = useTexts(cardTexts);
  const { may } = useSalon();
  const { visit_count, total_spent, first_visit_on: first, last_visit_on: last } = customer;
  const figures = {
    visits: formatAmount(visit_count),
    spent: formatMoney(total_spent),
    first: first && formatDay(first),
    last: last && formatDay(last),
  };
  return (
    <Section>
      <SimpleGrid cols={2} mb="sm">
        {(['visits', 'spent', 'first', 'last'] as const).map((key) => (
          <Box key={key} role="group" aria-label={t(key)}>
            <Text size="sm" c="dimmed">
              {t(key)}
            </Text>
            <Text fz={20} fw={700}>
              {figures[key] ?? '—'}
            </Text>
          </Box>
        ))}
      </SimpleGrid>
      {may('customers.adjust_metrics') ? (
        <Button
          variant="default"
          size="xs"
          aria-haspopup="dialog"
          onClick={() => openDialog(t('correct'), <MetricsForm customer={customer} />)}
        >
          {t('correct')}
        </Button>
      ) : (
        <Text size="xs" c="dimmed">
          {t('ownerOnly')}
        </Text>
      )}
    </Section>
  );
}

const optionalDay = z.pipe(
  z.nullable(z.string()),
  z.transform((day) => day ?? undefined),
);

const typedMetrics = (customer: SalonCustomer) => ({
  visit_count: String(customer.visit_count),
  total_spent: formatAmount(customer.total_spent),
  first_visit_on: customer.first_visit_on,
  last_visit_on: customer.last_visit_on,
});

function MetricsForm({ customer }: { customer: SalonCustomer }) {
  const t = useTexts(cardTexts);
  const { id: businessId } = useSalon();
  const form = useRecordForm({
    schema: z.object({
      visit_count: field.wholeNumber(0, 1_000_000),
      total_spent: field.money(1e15),
      first_visit_on: optionalDay,
      last_visit_on: optionalDay,
    }),
    initialValues: typedMetrics(customer),
    async stored() {
      const now = await fetchFresh(salonCustomerQuery(businessId, customer.id));
      const { visit_count, total_spent, first_visit_on, last_visit_on } = now;
      const seen = { visit_count, total_spent, first_visit_on, last_visit_on };
      return {
        typed: typedMetrics(now),
        save: ({ values }) => adjustMetrics({ customer_id: customer.id, ...values, seen }),
      };
    },
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('visits')}
          inputMode="numeric"
          data-autofocus
          {...form.getInputProps('visit_count')}
        />
        <MoneyInput label={t('spent')} {...form.getInputProps('total_spent')} />
        <DayInput label={t('first')} clearable {...form.getInputProps('first_visit_on')} />
        <DayInput label={t('last')} clearable {...form.getInputProps('last_visit_on')} />
      </SimpleGrid>
    </Form>
  );
}
