import { Box, Text, TextInput } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { z } from 'zod/mini';
import { queryClient } from '@/shared/data/query-client';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { Section } from '@/shared/ui/Section';
import surface from '@/shared/ui/surface.module.css';
import { useMenuState } from '../menu/api';
import { type Meal, mealQuery, sendOrder } from './api';
import { CartLine } from './CartLine';
import classes from './MealTabs.module.css';
import { noteDraft, rememberTry, unsentNote } from './round-note';
import { priceOf } from './sums';
import { mealTexts } from './texts';

interface Props {
  meal: Meal;
  canEdit: boolean;
  canSend: boolean;
  onSent?: () => void;
}

function SendForm({
  meal,
  onSent,
  children,
}: Pick<Props, 'meal' | 'onSent'> & { children: ReactNode }) {
  const t = useTexts(mealTexts);
  const form = useZodForm({
    schema: z.object({ note: field.line(300, 0) }),
    initialValues: { note: '' },
    unsaved: { keepAs: noteDraft(meal) },
    submit({ note }) {
      rememberTry(meal, note);
      return sendOrder(meal, note);
    },
    onSuccess() {
      notifyDone(t('sent'));
      onSent?.();
    },
  });
  return (
    <Form
      form={form}
      submitLabel={t('sendFor', { price: formatMoney(priceOf(meal.cart)) })}
      wide
      buttonsClassName={classes.send}
    >
      {children}
      <TextInput label={t('orderNote')} {...form.getInputProps('note')} />
    </Form>
  );
}

/** The cart that a party and the staff share. */
export function Cart({ meal, canEdit, canSend, onSent }: Props) {
  const t = useTexts(mealTexts);
  const { data: menuState } = useMenuState(meal.branch_id);
  // A line's price and availability are the menu's, and no event of the session tells of those.
  useEffect(() => {
    if (menuState) queryClient.invalidateQueries({ queryKey: mealQuery(meal.id).queryKey });
  }, [menuState, meal.id]);

  const note = unsentNote(meal);
  if (meal.cart.length === 0) {
    return (
      <Section title={t('cart')}>
        <Text size="sm" c="dimmed">
          {t('cartEmpty')}
        </Text>
        {/* Somebody else at the table may have sent the cart, and the note may be about an allergy. */}
        {note && (
          <Text size="sm" c="red" fw={500} mt="xs">
            {t('noteUnsent', { note })}
          </Text>
        )}
      </Section>
    );
  }
  const lines = (
    <Box component="ul" className={surface.ruled}>
      {meal.cart.map((item) => (
        <CartLine key={item.id} sessionId={meal.id} item={item} canEdit={canEdit} />
      ))}
    </Box>
  );
  return (
    <Section title={t('cart')}>
      {canSend ? (
        <SendForm key={meal.orders.length} meal={meal} onSent={onSent}>
          {lines}
        </SendForm>
      ) : (
        lines
      )}
    </Section>
  );
}
