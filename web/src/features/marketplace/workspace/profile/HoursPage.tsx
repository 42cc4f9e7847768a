import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { z } from 'zod';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { Form } from '../../../../shared/form/Form';
import * as field from '../../../../shared/form/fields';
import { ChoiceInput } from '../../../../shared/form/inputs';
import { useZodForm } from '../../../../shared/form/use-zod-form';
import { HoursInput, hoursField } from '../../../../shared/hours/HoursInput';
import { asPeriods } from '../../../../shared/hours/hours';
import { hoursTexts } from '../../../../shared/hours/texts';
import { commonTexts } from '../../../../shared/i18n/common';
import { useTexts } from '../../../../shared/i18n/texts';
import { notifyDone } from '../../../../shared/ui/notify';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { Section } from '../../../../shared/ui/Section';
import { Loaded } from '../../../../shared/ui/states';
import { type Business, businessQuery, updateBusiness } from './api';
import { profileTexts } from './texts';
import { timeZoneOptions } from './time-zones';

const schema = z.object({ opening_hours: hoursField, time_zone: field.choice });

export default function HoursPage() {
  const t = useTexts(profileTexts);
  const business = useQuery(businessQuery(useWorkspace().id));
  return (
    <>
      <PageHeader title={hoursTexts.t('title')} description={t('hoursLead')} />
      <Section maw={780}>
        <Loaded query={business}>{(data) => <HoursForm business={data} />}</Loaded>
      </Section>
    </>
  );
}

function HoursForm({ business }: { business: Business }) {
  const t = useTexts(profileTexts);
  const [zones] = useState(() => timeZoneOptions(business.time_zone));
  const form = useZodForm({
    schema,
    initialValues: {
      opening_hours: asPeriods(business.opening_hours),
      time_zone: business.time_zone,
    },
    submit: (values) => updateBusiness(business.id, values),
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  return (
    <Form form={form}>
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
