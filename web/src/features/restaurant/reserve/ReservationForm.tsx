import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useMemo, useState } from 'react';
import { z } from 'zod/mini';
import { dayField } from '@/shared/dates/day-field';
import { addDays, today } from '@/shared/dates/days';
import { LightDayInput } from '@/shared/dates/LightDayInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { PhoneInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import type { Branch } from '../branches/api';
import { restaurantTexts } from '../texts';
import { requestReservation } from './api';
import { firstOpenDay, slotsOn } from './slots';
import { reserveTexts } from './texts';

const schema = z.object({
  day: dayField,
  starts_at: z.string().check(z.minLength(1, { error: () => reserveTexts.t('chooseTime') })),
  party_size: field.wholeNumber(1, 50),
  name: field.line(120),
  phone: field.phone,
  note: field.optional(field.paragraph(300)),
});

const anyHour: Branch['opening_hours'] = [];

interface Props {
  branch: Branch;
  timeZone: string;
  /** The guest who asks. Without one, the staff are taking it down, for any hour. */
  guest?: { name: string; phone: string };
  onDone: (id: string, name: string) => void;
}

export function ReservationForm({ branch, timeZone, guest, onDone }: Props) {
  const t = useTexts(reserveTexts);
  const [first, is_by_staff] = [today(timeZone), !guest];
  const hours = guest ? branch.opening_hours : anyHour;
  const [firstOpen] = useState(() => firstOpenDay(first, hours, timeZone, new Date()));
  const form = useZodForm({
    schema,
    initialValues: {
      day: firstOpen,
      starts_at: '',
      party_size: '2',
      name: '',
      phone: '',
      note: '',
      ...guest,
    },
    submit: ({ day: _, note, ...wish }) =>
      requestReservation({ ...wish, note: note ?? undefined, branch_id: branch.id, is_by_staff }),
    onSuccess: (id, { name }) => onDone(id, name),
  });

  const { day } = form.values;
  const slots = useMemo(
    () => (day ? slotsOn(day, hours, timeZone, new Date()) : []),
    [day, hours, timeZone],
  );
  return (
    <Form form={form} submitLabel={t(guest ? 'ask' : 'takeDown')} wide>
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        <LightDayInput
          label={t('day')}
          minDate={first}
          maxDate={addDays(first, 89)}
          {...form.getInputProps('day')}
          onChange={(next) => form.setValues({ day: next, starts_at: '' })}
        />
        <NativeSelect
          label={t('time')}
          data={[{ value: '', label: t(slots.length > 0 ? 'chooseTime' : 'noTimes') }, ...slots]}
          {...form.getInputProps('starts_at')}
        />
        <TextInput
          label={restaurantTexts.t('partySize')}
          inputMode="numeric"
          {...form.getInputProps('party_size')}
        />
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('name')}
          autoComplete={guest ? 'name' : 'off'}
          {...form.getInputProps('name')}
        />
        <PhoneInput {...form.getInputProps('phone')} />
      </SimpleGrid>
      <Textarea label={t('note')} autosize minRows={2} {...form.getInputProps('note')} />
    </Form>
  );
}
