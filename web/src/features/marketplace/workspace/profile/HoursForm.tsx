import { useState } from 'react';
import { z } from 'zod/mini';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form, type NextStep } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { HoursInput, hoursField } from '@/shared/hours/HoursInput';
import { asPeriods } from '@/shared/hours/hours';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { type Business, updateBusiness } from './api';
import { profileTexts } from './texts';
import { timeZoneOptions } from './time-zones';

const schema = z.object({ opening_hours: hoursField, time_zone: field.choice });

export function HoursForm({ business, next }: { business: Business; next?: NextStep }) {
  const t = useTexts(profileTexts);
  const [zones] = useState(() => timeZoneOptions(business.time_zone));
  const form = useZodForm({
    schema,
    initialValues: {
      opening_hours: asPeriods(business.opening_hours),
      time_zone: business.time_zone,
    },
    submit: (values) => updateBusiness(business.id, values).then(next?.go),
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  return (
    <Form form={form} submitLabel={next?.label}>
      <HoursInput {...form.getInputProps('opening_hours')} />
      <ChoiceInput
        label={t('timeZone')}
        description={t('timeZoneHint')}
        data={zones}
        {...form.getInputProps('time_zone')}
      />
    </Form>
  );
}
