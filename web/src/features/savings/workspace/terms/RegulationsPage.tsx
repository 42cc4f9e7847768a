import { Box, SimpleGrid, Switch, TextInput, Title } from '@mantine/core';
import { IconGavel } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import type { RowOf } from '@/shared/data/types';
import type { Tables } from '@/shared/database.types';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { formatDateTime, formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { countQueuedOpenings } from '../books/api';
import { savingsTexts } from '../texts';
import { maxAmount, useDesk } from '../use-desk';
import {
  type Regulations,
  regulationsQuery,
  savingsHistoryQuery,
  savingsOfferQuery,
  setRegulations,
} from './api';
import { termTexts } from './texts';

export default function RegulationsPage() {
  const t = useTexts(termTexts);
  const { id, zone, may, typeName, rateName } = useDesk();
  const { data: offer } = useQuery({ ...savingsOfferQuery(id), enabled: may('types.read') });

  function describe({ rules, type_id, percent, effective_on }: RowOf<typeof savingsHistoryQuery>) {
    if (rules) {
      const { min_opening, min_top_up, days_before_withdrawal, allows_early_withdrawal } =
        rules as Regulations;
      const lines = [
        `${t('min_opening')}: ${formatMoney(min_opening)}`,
        `${t('min_top_up')}: ${formatMoney(min_top_up)}`,
        `${t('days_before_withdrawal')}: ${days_before_withdrawal}`,
        t(allows_early_withdrawal ? 'allows_early_withdrawal' : 'noEarly'),
      ];
      return <TitleCell title={t('regulations')} detail={lines.join('\n')} />;
    }
    const type = offer?.types.find((one) => one.id === type_id);
    return (
      <TitleCell
        title={type ? typeName(type) : savingsTexts.t('rate')}
        detail={t('rateFrom', { rate: rateName(percent), day: formatDay(effective_on) })}
      />
    );
  }

  return (
    <Box maw={860}>
      <PageHeader title={t('regulations')} description={t('regulationsLead')} />
      {may('regulations.update') && <CurrentRegulations />}
      <Title order={2} mb="sm">
        {t('history')}
      </Title>
      <PagedList
        label={t('history')}
        query={useQuery(savingsHistoryQuery(id, useUrlState().page))}
        rowKey={(change) => change.id}
        empty={{ icon: IconGavel, title: t('history') }}
        columns={[
          { header: t('change'), cell: describe },
          {
            header: t('who'),
            cell: ({ actor_name, created_at }) => (
              <TitleCell
                quiet
                title={actor_name ?? '—'}
                detail={formatDateTime(created_at, zone)}
              />
            ),
          },
        ]}
      />
    </Box>
  );
}

function CurrentRegulations() {
  return (
    <Section mb="xl">
      <Loaded query={useQuery(regulationsQuery(useDesk().id))}>
        {(rules) => <RegulationsForm rules={rules} />}
      </Loaded>
    </Section>
  );
}

const typedRules = (rules: Regulations) => ({
  min_opening: formatAmount(rules.min_opening),
  min_top_up: formatAmount(rules.min_top_up),
  days_before_withdrawal: String(rules.days_before_withdrawal),
  allows_early_withdrawal: rules.allows_early_withdrawal,
});

function RegulationsForm({ rules }: { rules: Tables<'savings_regulations'> }) {
  const t = useTexts(termTexts);
  const form = useRecordForm({
    schema: z.object({
      min_opening: field.money(maxAmount),
      min_top_up: field.money(maxAmount),
      days_before_withdrawal: field.wholeNumber(0, 365),
      allows_early_withdrawal: z.boolean(),
    }),
    initialValues: typedRules(rules),
    stored: async () => ({
      typed: typedRules(await fetchFresh(regulationsQuery(rules.business_id))),
      save: ({ changes }) => setRegulations(rules.business_id, changes),
    }),
    async affects({ min_opening }, before) {
      if (before && min_opening <= before.min_opening) return [];
      const count = await countQueuedOpenings(rules.business_id, { under: min_opening });
      return count > 0 ? [t('blocksQueue', { count })] : [];
    },
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  return (
    <Form form={form}>
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <MoneyInput label={t('min_opening')} {...form.getInputProps('min_opening')} />
        <MoneyInput label={t('min_top_up')} {...form.getInputProps('min_top_up')} />
        <TextInput
          label={t('days_before_withdrawal')}
          inputMode="numeric"
          {...form.getInputProps('days_before_withdrawal')}
        />
      </SimpleGrid>
      <Switch
        label={t('allows_early_withdrawal')}
        {...form.getInputProps('allows_early_withdrawal', { type: 'checkbox' })}
      />
    </Form>
  );
}
