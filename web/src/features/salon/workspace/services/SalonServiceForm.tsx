import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { z } from 'zod/mini';
import {
  ServiceInputs,
  serviceSchema,
  typedService,
} from '@/features/marketplace/workspace/services/ServiceInputs';
import { serviceTexts } from '@/features/marketplace/workspace/services/texts';
import { TaxPicker } from '@/features/sales/workspace/settings/TaxPicker';
import { gone } from '@/shared/data/rows';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { fetchFresh, updateSeen } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { salonAccountsQuery } from '../accounting/api';
import { CheckList } from '../CheckList';
import { setSkills } from '../staff/api';
import { useSalon } from '../use-salon';
import { addSalonService, type SalonService, salonServicesQuery } from './api';
import { salonServiceTexts } from './texts';

const optionalId = field.optional(z.string());

const schema = z.extend(serviceSchema, {
  duration_minutes: field.wholeNumber(5, 1440),
  buffer_minutes: field.wholeNumber(0, 240),
  tax_rate_id: optionalId,
  account_id: optionalId,
  staff_ids: z.array(z.string()),
});

/** A new service starts with everybody, so the form waits for them. */
export function SalonServiceForm({ service }: { service?: SalonService }) {
  return <Loaded query={useSalon().team}>{() => <Fields service={service} />}</Loaded>;
}

function Fields({ service }: { service?: SalonService }) {
  const t = useTexts(salonServiceTexts);
  const { id: business_id, staff, may } = useSalon();
  const { data: accounts = [] } = useQuery({
    ...salonAccountsQuery(business_id),
    enabled: may('accounts.manage'),
  });
  const made = useRef<string>(undefined);
  const typed = (row?: SalonService) => ({
    ...typedService(row),
    buffer_minutes: String(row?.buffer_minutes ?? 0),
    tax_rate_id: row?.tax_rate_id ?? '',
    account_id: row?.account_id ?? '',
    staff_ids: (row?.staff_ids ?? staff.map(({ id }) => id)).toSorted(),
  });
  const form = useRecordForm({
    schema,
    initialValues: typed(service),
    stored:
      service &&
      (async () => {
        const now = (await fetchFresh(salonServicesQuery(business_id))).find(
          ({ id }) => id === service.id,
        );
        if (!now) throw await gone();
        return {
          typed: typed(now),
          async save({ changes: { staff_ids, ...changes } }) {
            await updateSeen('services', now.id, now, changes);
            if (staff_ids && may('staff.manage')) await setSkills(business_id, now.id, staff_ids);
          },
        };
      }),
    add: ({ staff_ids, ...values }) =>
      addSalonService(
        { business_id, ...values },
        may('staff.manage') ? staff_ids : undefined,
        made,
      ),
    onSuccess: () => finishDialog(service ? commonTexts.t('saved') : serviceTexts.t('added')),
  });
  const none = { value: '', label: t('none') };
  return (
    <Form
      form={form}
      submitLabel={service ? undefined : serviceTexts.t('add')}
      onCancel={closeDialog}
    >
      <ServiceInputs form={form} durationLabel={t('minutes')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('buffer')}
          inputMode="numeric"
          {...form.getInputProps('buffer_minutes')}
        />
        <TaxPicker form={form} />
        {accounts.length > 0 && (
          <NativeSelect
            label={t('account')}
            data={[
              none,
              ...accounts.map(({ id, code, name }) => ({ value: id, label: `${code} · ${name}` })),
            ]}
            {...form.getInputProps('account_id')}
          />
        )}
      </SimpleGrid>
      {may('staff.manage') && (
        <CheckList label={t('performers')} options={staff} {...form.getInputProps('staff_ids')} />
      )}
    </Form>
  );
}
