import { useState } from 'react';
import { z } from 'zod/mini';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form, type NextStep } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { HoursInput, hoursField } from '@/shared/hours/HoursInput';
import { HoursTable } from '@/shared/hours/HoursTable';
import { asPeriods } from '@/shared/hours/hours';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import type { Business } from './api';
import { hoursEffects } from './hours-effects';
import { profileTexts } from './texts';
import { timeZoneOptions } from './time-zones';

const schema = z.object({ opening_hours: hoursField, time_zone: field.choice });

const typedHours = (business: Business) => ({
  opening_hours: asPeriods(business.opening_hours),
  time_zone: business.time_zone,
});

export function HoursForm({ business, next }: { business: Business; next?: NextStep }) {
  const t = useTexts(profileTexts);
  const [zones] = useState(() => timeZoneOptions(business.time_zone));
  const form = useRecordForm({
    schema,
    initialValues: typedHours(business),
    stored: storedRow('businesses', business.id, typedHours),
    views: {
      opening_hours: {
        label: t('hours'),
        show: (periods) => <HoursTable periods={periods} timeZone={business.time_zone} />,
      },
    },
    affects: (values, before) => hoursEffects(business.id, values, before ?? typedHours(business)),
    onSuccess() {
      notifyDone(commonTexts.t('saved'));
      return next?.go();
    },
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
