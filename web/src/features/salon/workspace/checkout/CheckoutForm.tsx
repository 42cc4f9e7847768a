import { NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import type { argumentsOf } from '@/features/sales/workspace/till/cart';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { formTexts } from '@/shared/form/texts';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { PriceLines } from '@/shared/ui/PriceLines';
import type { Booking } from '../bookings/api';
import { CheckList } from '../CheckList';
import { customerLoyaltyQuery } from '../loyalty/api';
import { useSalon } from '../use-salon';
import { checkOutBookings } from './api';
import { checkOutTexts } from './texts';

function Reckoning({
  subtotal,
  discount,
  deposit,
}: Record<'subtotal' | 'discount' | 'deposit', number>) {
  const t = useTexts(checkOutTexts);
  const taken: [string, number][] = [
    [t('discount'), -discount],
    [t('deposit'), -deposit],
  ];
  return (
    <PriceLines
      lines={[[t('subtotal'), subtotal], ...taken.filter(([, amount]) => amount !== 0)]}
      total={[t('due'), subtotal - discount - deposit]}
    />
  );
}

interface Props {
  bookings: Booking[];
  customerId: string | null;
  deposit: number;
  /** What the till made of these bookings. Without it, they go at their own prices. */
  rungUp?: { total: number; sale: ReturnType<typeof argumentsOf>; onDone: () => void };
}

/** The sums here are a preview. The database reckons the bill. */
export function CheckoutForm({ bookings, customerId, deposit, rungUp }: Props) {
  const t = useTexts(checkOutTexts);
  const { id, may } = useSalon();
  const { data: loyalty } = useQuery({
    ...customerLoyaltyQuery(id, customerId ?? ''),
    enabled: customerId !== null && may('loyalty.redeem') && may('loyalty.read'),
  });
  const pointsField = field.optional(field.wholeNumber(0, loyalty?.points ?? 0));
  const except = (ids: string[]) =>
    bookings.map((booking) => booking.id).filter((one) => !ids.includes(one));
  const form = useZodForm({
    schema: z.object({
      // Those that are not ticked, so that a booking which becomes ready meanwhile joins the bill.
      left_out: z
        .array(z.string())
        .check(z.refine((ids) => except(ids).length > 0, { error: () => formTexts.t('choose') })),
      card_id: z.string(),
      points: pointsField,
    }),
    initialValues: { left_out: [], card_id: '', points: '' },
    submit: ({ left_out, card_id, points }): Promise<void> =>
      checkOutBookings({
        booking_ids: except(left_out),
        card_id: card_id || undefined,
        points: points ?? 0,
        ...rungUp?.sale,
        seen_total: subtotal - discount - depositUsed,
      }).then(() => rungUp?.onDone()),
  });

  const fullCards =
    loyalty?.cards.filter(({ stamps, stamps_needed }) => stamps >= stamps_needed) ?? [];
  const subtotal =
    rungUp?.total ??
    bookings
      .filter((booking) => !form.values.left_out.includes(booking.id))
      .reduce((sum, { price }) => sum + price, 0);
  const reward = Math.min(
    fullCards.find((card) => card.id === form.values.card_id)?.reward_amount ?? 0,
    subtotal,
  );
  const depositUsed = Math.min(deposit, subtotal - reward);
  const pointValue = loyalty?.rules?.point_value ?? 0;
  const mostPoints =
    pointValue &&
    Math.min(loyalty?.points ?? 0, Math.floor((subtotal - reward - depositUsed) / pointValue));
  const points = Math.max(
    0,
    Math.min(pointsField.safeParse(form.values.points).data ?? 0, mostPoints),
  );
  const discount = reward + points * pointValue;

  return (
    <Form form={form} wide submitLabel={t('checkOut')}>
      {!rungUp && (bookings.length > 1 || form.values.left_out.length > 0) && (
        <CheckList
          label={t('services')}
          options={bookings.map((booking) => ({
            id: booking.id,
            name: `${booking.service_name} · ${formatMoney(booking.price)}`,
          }))}
          {...form.getInputProps('left_out')}
          value={except(form.values.left_out)}
          onChange={(ticked) => form.setFieldValue('left_out', except(ticked))}
        />
      )}
      {fullCards.length > 0 && (
        <NativeSelect
          label={t('card')}
          data={[
            { value: '', label: t('noCard') },
            ...fullCards.map((card) => ({
              value: card.id,
              label: `${card.name} · −${formatMoney(card.reward_amount)}`,
            })),
          ]}
          {...form.getInputProps('card_id')}
        />
      )}
      {loyalty && loyalty.points > 0 && pointValue > 0 && (
        <TextInput
          label={t('points')}
          description={t('pointsHint', {
            have: loyalty.points,
            value: formatMoney(pointValue),
            most: mostPoints,
          })}
          inputMode="numeric"
          {...form.getInputProps('points')}
        />
      )}
      <Reckoning subtotal={subtotal} discount={discount} deposit={depositUsed} />
    </Form>
  );
}
