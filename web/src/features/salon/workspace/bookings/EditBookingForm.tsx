import { NativeSelect, Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { gone } from '@/shared/data/rows';
import { dayField } from '@/shared/dates/day-field';
import { dayOf, instantAt } from '@/shared/dates/days';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useSalon } from '../use-salon';
import { type Booking, bookingsWithIds, isMovable, updateBooking } from './api';
import { pastMoveEffects } from './effects';
import { serviceOption, TimeInputs, timeField, useBookable } from './inputs';
import { bookingTexts } from './texts';

const schema = z.object({
  service_id: z.string(),
  staff_id: z.string(),
  day: dayField,
  starts_at: timeField,
  note: field.optional(field.paragraph(500)),
});

const typedBooking = (booking: Booking, zone: string) => ({
  service_id: booking.service_id ?? '',
  staff_id: booking.staff_id ?? '',
  day: dayOf(booking.starts_at, zone),
  starts_at: formatTime(booking.starts_at, zone),
  note: booking.note ?? '',
});

/** Once a booking has started or is checked out, only its note can change. */
export function EditBookingForm({ booking }: { booking: Booking }) {
  const t = useTexts(bookingTexts);
  const { id: businessId, zone, staff } = useSalon();
  const { services, choosesPerson } = useBookable('bookings.update');
  const startOf = ({ day, starts_at }: z.output<typeof schema>) => instantAt(day, starts_at, zone);
  const form = useRecordForm({
    schema,
    initialValues: typedBooking(booking, zone),
    together: [['day', 'starts_at']],
    views: {
      staff_id: {
        label: t('person'),
        show: (staffId) => staff.find(({ id }) => id === staffId)?.name ?? t('unassigned'),
      },
    },
    async stored() {
      const [now] = await bookingsWithIds(businessId, [booking.id]);
      if (!now) throw await gone();
      return {
        typed: typedBooking(now, zone),
        save: ({ changes, values }) =>
          updateBooking(now, {
            ...('note' in changes && { note: values.note ?? '' }),
            ...(changes.service_id && { service_id: changes.service_id }),
            ...('staff_id' in changes && {
              staff_id: values.staff_id || undefined,
              unassigns: !values.staff_id,
            }),
            ...((changes.day || changes.starts_at) && { starts_at: startOf(values) }),
          }),
      };
    },
    affects: async (values, before) =>
      before && startOf(before) === startOf(values) ? [] : pastMoveEffects(startOf(values), zone),
    onSuccess: () => finishDialog(t('changed')),
  });
  const { service_id, staff_id } = form.values;
  const able = services.find(({ id }) => id === service_id)?.people ?? [];
  const booked = { id: booking.service_id ?? '', name: booking.service_name, price: booking.price };

  return (
    <Form form={form} onCancel={closeDialog}>
      {isMovable(booking) && (
        <>
          <NativeSelect
            label={t('service')}
            data={[booked, ...services.filter(({ id }) => id !== booked.id)].map(serviceOption)}
            {...form.getInputProps('service_id')}
          />
          {choosesPerson && (
            <NativeSelect
              label={t('person')}
              data={[
                { value: '', label: t('unassigned') },
                ...staff
                  .filter((person) => able.includes(person) || person.id === staff_id)
                  .map(({ id, name }) => ({ value: id, label: name })),
              ]}
              {...form.getInputProps('staff_id')}
            />
          )}
          <TimeInputs
            form={form}
            items={[{ service_id, staff_id: staff_id || undefined }]}
            bookingId={booking.id}
          />
        </>
      )}
      <Textarea
        label={t('note')}
        description={t('noteHint')}
        autosize
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
