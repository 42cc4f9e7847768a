import { Anchor, NativeSelect, SimpleGrid, Text, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { branchesQuery, useBranches } from '@/features/core/workspace/branches/api';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { RecordPicker } from '@/shared/form/RecordPicker';
import { mayLeave } from '@/shared/form/unsaved';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { Missing } from '@/shared/ui/Missing';
import { Loaded } from '@/shared/ui/states';
import { type Depositor, depositorsQuery } from '../depositors/api';
import { DepositorForm } from '../depositors/DepositorForm';
import { depositorTexts } from '../depositors/texts';
import { type SavingsOffer, savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { maxAmount, useDesk } from '../use-desk';
import { maturities, openBook } from './api';
import { MaturityInput } from './MaturityInput';
import { passbookTexts } from './texts';

export function OpenBookForm({ depositor }: { depositor?: Depositor }) {
  const t = useTexts(passbookTexts);
  const { id, base, may } = useDesk();
  const { slug } = useWorkspace();
  const { can } = usePermissions();
  const offer = useQuery(savingsOfferQuery(id));
  const { data: depositors } = useQuery({
    ...depositorsQuery(id, '', 1),
    enabled: !depositor && may('customers.read'),
  });
  return (
    <Loaded query={useQuery(branchesQuery(id))}>
      {([branch]) => {
        if (!branch)
          return (
            <Missing
              to={can('core.branches.manage') && `/w/${slug}/branches`}
              label={t('toBranches')}
            >
              {t('noBranch')}
            </Missing>
          );
        if (!depositor && depositors?.total === 0)
          return (
            <Missing to={`${base}/depositors`} label={t('toDepositors')}>
              {t('noDepositor')}
            </Missing>
          );
        return (
          <Loaded query={offer}>
            {(data) => <Fields offer={data} depositor={depositor} firstBranchId={branch.id} />}
          </Loaded>
        );
      }}
    </Loaded>
  );
}

function addDepositor() {
  if (mayLeave()) openDialog(depositorTexts.t('add'), <DepositorForm />);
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
  const { id, base, may, typeName, rateName } = useDesk();
  const navigate = useNavigate();
  const [picked, setPicked] = useState<Depositor>();
  const types = offer.types.filter(({ is_retired }) => !is_retired);
  const takesCash = may('transactions.deposit');
  const form = useZodForm({
    schema: z.object({
      depositor_id: field.choice,
      type_id: field.choice,
      branch_id: z.string(),
      amount: field.money(maxAmount),
      on_maturity: z.enum(maturities),
      note: field.optional(field.paragraph(500)),
    }),
    initialValues: {
      depositor_id: depositor?.id ?? null,
      type_id: types[0]?.id ?? null,
      branch_id: useWorkspace().branch_id ?? firstBranchId,
      amount: '',
      on_maturity: 'renew_all',
      note: '',
    },
    submit: (values) => openBook({ ...values, note: values.note ?? undefined }),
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
      {!depositor && (
        <RecordPicker
          label={word('depositor')}
          placeholder={word('search')}
          error={form.errors.depositor_id}
          query={(search) => depositorsQuery(id, search, 1)}
          labelOf={({ name, citizen_id }: Depositor) => `${name} · ${citizen_id}`}
          value={picked}
          onChange={(chosen) => {
            setPicked(chosen);
            form.setFieldValue('depositor_id', chosen?.id ?? null);
          }}
        />
      )}
      {!depositor && !picked && may('customers.create') && (
        <Anchor component="button" type="button" size="sm" me="auto" mt={-8} onClick={addDepositor}>
          {t('newDepositor')}
        </Anchor>
      )}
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
      {types.some((type) => type.id === form.values.type_id && type.term_months > 0) && (
        <MaturityInput {...form.getInputProps('on_maturity')} />
      )}
      <Textarea label={t('note')} autosize {...form.getInputProps('note')} />
      {!takesCash && (
        <Text size="sm" c="dimmed">
          {t('queueHint')}
        </Text>
      )}
    </Form>
  );
}
