import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { DayInput } from '@/shared/dates/DayInput';
import { dayField } from '@/shared/dates/day-field';
import { dayOf, instantAt } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatPhone } from '@/shared/format/phone';
import { formatTime } from '@/shared/format/time';
import { quarterHours } from '@/shared/hours/PeriodInput';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { appointmentTexts } from '../../appointments/texts';
import { type Appointment, createAppointment, serviceOptionsQuery, updateAppointment } from './api';
import { diaryTexts } from './texts';

const schema = z.object({
  customer_name: field.line(120),
  customer_phone: field.phone,
  service_id: field.optional(z.string()),
  day: dayField,
  time: z.string().check(z.regex(/^\d\d:\d\d$/, { error: () => diaryTexts.t('badTime') })),
  note: field.optional(field.paragraph(500)),
});

export function AppointmentForm({ appointment: old }: { appointment?: Appointment }) {
  const t = useTexts(diaryTexts);
  const shared = useTexts(appointmentTexts);
  const { id: business_id, time_zone } = useWorkspace();
  const { data: services = [] } = useQuery(serviceOptionsQuery(business_id));
  const firstTime = old ? formatTime(old.starts_at, time_zone) : '';
  const form = useZodForm({
    schema,
    initialValues: {
      customer_name: old?.customer_name ?? '',
      customer_phone: formatPhone(old?.customer_phone ?? ''),
      service_id: old?.service_id ?? '',
      day: dayOf(old?.starts_at ?? new Date(), time_zone),
      time: firstTime,
      note: old?.note ?? '',
    },
    async submit({ day, time, ...details }) {
      const row = { ...details, starts_at: instantAt(day, time, time_zone) };
      await (old
        ? updateAppointment(old.id, row)
        : createAppointment({ business_id, status: 'confirmed', ...row }));
    },
    onSuccess: () => finishDialog(old ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={old ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('customer')} data-autofocus {...form.getInputProps('customer_name')} />
      <PhoneInput autoComplete="off" {...form.getInputProps('customer_phone')} />
      <NativeSelect
        label={shared('service')}
        data={[{ value: '', label: shared('anyService') }, ...services]}
        {...form.getInputProps('service_id')}
      />
      <SimpleGrid cols={2}>
        <DayInput label={shared('day')} {...form.getInputProps('day')} />
        <NativeSelect
          label={shared('time')}
          data={[...new Set([...quarterHours, firstTime])].sort()}
          {...form.getInputProps('time')}
        />
      </SimpleGrid>
      <Textarea
        label={shared('note')}
        description={t('noteHint')}
        autosize
        minRows={2}
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
