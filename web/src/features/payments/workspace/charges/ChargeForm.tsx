import { Flex, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { amountField } from '../../amount-field';
import { branchChoicesQuery, createCharge } from './api';
import { chargeTexts } from './texts';

const schema = z.object({
  description: field.line(200),
  amount: amountField(),
  branch_id: z.pipe(
    z.nullable(z.string()),
    z.transform((id) => id ?? undefined),
  ),
});

export function ChargeForm({ module }: { module: string }) {
  const t = useTexts(chargeTexts);
  const { id: business_id, branch_ids } = useWorkspace();
  const navigate = useNavigate();
  const { data: branches = [] } = useQuery(branchChoicesQuery(business_id));
  const form = useZodForm({
    schema,
    initialValues: { description: '', amount: '', branch_id: null },
    submit: (charge) => createCharge({ business_id, module, ...charge }),
    onSuccess: (id) => navigate(id),
  });

  return (
    <Form form={form} submitLabel={t('create')}>
      <Flex gap="md" direction={{ base: 'column', md: 'row' }}>
        <TextInput flex={2} label={t('description')} {...form.getInputProps('description')} />
        <MoneyInput flex={1} label={t('amount')} {...form.getInputProps('amount')} />
        {/* Whoever belongs to a branch charges for that one. */}
        {!branch_ids[module] && branches.length > 0 && (
          <ChoiceInput
            flex={1}
            allowDeselect
            label={t('branch')}
            placeholder={t('noBranch')}
            data={branches}
            {...form.getInputProps('branch_id')}
          />
        )}
      </Flex>
    </Form>
  );
}
