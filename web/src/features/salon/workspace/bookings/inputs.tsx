import { NativeSelect, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import type { FormWith } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { formatTime } from '@/shared/format/time';
import { quarterHours } from '@/shared/hours/PeriodInput';
import { useTexts } from '@/shared/i18n/texts';
import type { VisitItem } from '../../slots/slots';
import { type SalonService, salonServicesQuery } from '../services/api';
import { useSalon } from '../use-salon';
import { deskSlotsQuery } from './api';
import { bookingTexts } from './texts';

export const timeField = z
  .string()
  .check(z.minLength(1, { error: () => bookingTexts.t('chooseTime') }));

/** The services that the reader can book, each with the people whom they can book for it. */
export function useBookable(permission: 'bookings.create' | 'bookings.update') {
  const { id, staff, me, may } = useSalon();
  const query = useQuery(salonServicesQuery(id));
  const choosesPerson = may(permission, 'all');
  const services = (query.data ?? [])
    .map((service) => ({
      ...service,
      people: staff.filter(
        (person) =>
          person.is_bookable &&
          service.staff_ids.includes(person.id) &&
          (choosesPerson || person === me),
      ),
    }))
    .filter(({ duration_minutes, people }) => duration_minutes && people.length > 0);
  return { query, services, choosesPerson };
}

export type Bookable = ReturnType<typeof useBookable>;

export const serviceOption = ({
  id,
  name,
  price,
}: Pick<SalonService, 'id' | 'name' | 'price'>) => ({
  value: id,
  label: `${name} · ${formatMoney(price)}`,
});

interface TimeProps {
  form: FormWith<'day' | 'starts_at'> & { values: { day: string | null; starts_at: string } };
  items: VisitItem[];
  /** The booking that is moving, which is not in its own way. */
  bookingId?: string;
}

/** A day, and in `starts_at` one of its free times as `HH:mm`. */
export function TimeInputs({ form, items, bookingId }: TimeProps) {
  const t = useTexts(bookingTexts);
  const { id, zone, may } = useSalon();
  const { day, starts_at: time } = form.values;
  const slots = useQuery({
    ...deskSlotsQuery(id, items, day, bookingId),
    enabled: may('availability.read'),
  });
  // Without the right to see free times, the database is left to judge.
  const free =
    slots.data?.map((start) => formatTime(start, zone)) ?? (slots.isFetching ? [] : quarterHours);
  return (
    <SimpleGrid cols={2} spacing="xs">
      <DayInput label={t('day')} {...form.getInputProps('day')} />
      <NativeSelect
        label={t('time')}
        data={[
          { value: '', label: t(slots.data?.length === 0 ? 'noTimes' : 'chooseTime') },
          ...[...new Set([...free, time])].filter(Boolean).sort(),
        ]}
        {...form.getInputProps('starts_at')}
      />
    </SimpleGrid>
  );
}
