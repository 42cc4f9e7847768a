import { NativeSelect, Select, SimpleGrid, Text, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { Form } from '../../../../shared/form/Form';
import * as field from '../../../../shared/form/fields';
import { MoneyInput } from '../../../../shared/form/inputs';
import { formTexts } from '../../../../shared/form/texts';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { formatMoney } from '../../../../shared/format/money';
import { useTexts } from '../../../../shared/i18n/texts';
import { closeDialog, finishDialog } from '../../../../shared/ui/dialogs';
import { Loaded } from '../../../../shared/ui/states';
import { branchesQuery, useBranches } from '../../../core/workspace/branches/api';
import { useIdempotencyKey } from '../../../payments/use-idempotency-key';
import { type Depositor, depositorsQuery } from '../depositors/api';
import { type SavingsOffer, savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { maxAmount, useDesk } from '../use-desk';
import { openBook } from './api';
import { passbookTexts } from './texts';

export function OpenBookForm({ depositor }: { depositor?: Depositor }) {
  const t = useTexts(passbookTexts);
  const { id } = useDesk();
  const offer = useQuery(savingsOfferQuery(id));
  return (
    <Loaded query={useQuery(branchesQuery(id))}>
      {([branch]) =>
        branch ? (
          <Loaded query={offer}>
            {(data) => <Fields offer={data} depositor={depositor} firstBranchId={branch.id} />}
          </Loaded>
        ) : (
          <Text>{t('noBranch')}</Text>
        )
      }
    </Loaded>
  );
}

function Fields({
  offer,
  depositor,
  firstBranchId,
}: {
  offer: SavingsOffer;
  depositor?: Depositor;
  firstBranchId: string;
}) {
  const t = useTexts(passbookTexts);
  const word = useTexts(savingsTexts);
  const { base, may, typeName, rateName } = useDesk();
  const navigate = useNavigate();
  const once = useIdempotencyKey();
  const types = offer.types.filter(({ is_retired }) => !is_retired);
  const takesCash = may('transactions.deposit');
  const form = useZodForm({
    schema: z.object({
      depositor_id: field.choice,
      type_id: field.choice,
      branch_id: z.string(),
      amount: field.money(maxAmount),
      note: field.optional(field.paragraph(500)),
    }),
    initialValues: {
      depositor_id: depositor?.id ?? null,
      type_id: types[0]?.id ?? null,
      branch_id: useWorkspace().branch_id ?? firstBranchId,
      amount: '',
      note: '',
    },
    submit: (values) =>
      once((idempotency_key) =>
        openBook({ ...values, note: values.note ?? undefined, idempotency_key }),
      ),
    onSuccess(bookId) {
      finishDialog(t(takesCash ? 'opened' : 'queued'));
      navigate(`${base}/books/${bookId}`);
    },
  });
  return (
    <Form
      form={form}
      submitLabel={t(takesCash ? 'takeAndOpen' : 'sendToQueue')}
      onCancel={closeDialog}
    >
      {!depositor && <DepositorPicker {...form.getInputProps('depositor_id')} />}
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <NativeSelect
          label={word('type')}
          data={types.map((type) => ({
            value: type.id,
            label: `${typeName(type)} · ${rateName(type.percent)}`,
          }))}
          {...form.getInputProps('type_id')}
        />
        <NativeSelect
          label={word('branch')}
          data={useBranches().options}
          {...form.getInputProps('branch_id')}
        />
      </SimpleGrid>
      <MoneyInput
        label={t('openingAmount')}
        description={t('atLeast', { amount: formatMoney(offer.min_opening) })}
        {...form.getInputProps('amount')}
      />
      <Textarea label={t('note')} autosize {...form.getInputProps('note')} />
      {!takesCash && (
        <Text size="sm" c="dimmed">
          {t('queueHint')}
        </Text>
      )}
    </Form>
  );
}

function DepositorPicker(input: { value?: string | null; onChange: (id: string | null) => void }) {
  const t = useTexts(savingsTexts);
  const [typed, setTyped] = useState('');
  // The field shows the chosen one as "name · ID", which then finds them by that ID.
  const [search] = useDebouncedValue(typed.replace(/.* · /, ''), 250);
  const found = useQuery(depositorsQuery(useDesk().id, search, 1)).data?.rows ?? [];
  return (
    <Select
      label={t('depositor')}
      placeholder={t('search')}
      searchable
      allowDeselect={false}
      nothingFoundMessage={formTexts.t('noOption')}
      filter={({ options }) => options}
      data={found.map(({ id, name, citizen_id }) => ({
        value: id,
        label: `${name} · ${citizen_id}`,
      }))}
      onSearchChange={setTyped}
      {...input}
    />
  );
}
