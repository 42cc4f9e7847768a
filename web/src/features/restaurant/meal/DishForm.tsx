import { Checkbox, Group, Input, Radio, Stack, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { QuantityInput } from '@/shared/ui/QuantityInput';
import type { MenuDish, OptionGroup } from '../menu/api';
import { DishPicture } from '../menu/DishPicture';
import { addToCart } from './api';
import { mealTexts } from './texts';

interface ChoicesProps {
  group: OptionGroup;
  /** Of every group. */
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

function Choices({
  group: { name, options, is_required, max_choices },
  chosen,
  onChange,
}: ChoicesProps) {
  const t = useTexts(mealTexts);
  const here = chosen.filter((id) => options.some((option) => option.id === id));
  const elsewhere = chosen.filter((id) => !here.includes(id));
  const isOneOf = is_required && max_choices === 1;
  const Choice = isOneOf ? Radio : Checkbox;
  const toggled = (id: string) =>
    here.includes(id) ? here.filter((one) => one !== id) : [...here, id];
  return (
    <Input.Wrapper
      role="group"
      aria-label={name}
      label={name}
      labelElement="div"
      inputWrapperOrder={['label', 'description', 'input']}
      description={
        isOneOf ? undefined : t(is_required ? 'pickSome' : 'pickAny', { max: max_choices })
      }
    >
      <Stack gap="sm" mt="xs">
        {options.map(({ id, name: option, price }) => (
          <Group key={id} justify="space-between" wrap="nowrap">
            <Choice
              label={option}
              name={name}
              checked={here.includes(id)}
              disabled={!isOneOf && !here.includes(id) && here.length >= max_choices}
              onChange={() => onChange([...elsewhere, ...(isOneOf ? [id] : toggled(id))])}
            />
            {price > 0 && <Text size="sm" c="dimmed">{`+${formatMoney(price)}`}</Text>}
          </Group>
        ))}
      </Stack>
    </Input.Wrapper>
  );
}

export function DishForm({ sessionId, dish }: { sessionId: string; dish: MenuDish }) {
  const t = useTexts(mealTexts);
  const required = dish.groups.filter(({ is_required }) => is_required);
  const answersAll = (ids: string[]) =>
    required.every(({ options }) => options.some(({ id }) => ids.includes(id)));
  const form = useZodForm({
    schema: z.object({
      option_ids: z
        .array(z.string())
        .check(z.refine(answersAll, { error: () => t('pickRequired') })),
      quantity: z.number(),
      note: field.line(200, 0),
    }),
    initialValues: {
      option_ids: required.flatMap(({ options }) => options[0]?.id ?? []),
      quantity: 1,
      note: '',
    },
    submit: (wish) => addToCart(sessionId, { dish_id: dish.id, ...wish }),
    onSuccess: closeDialog,
  });

  const { option_ids, quantity } = form.values;
  const unitPrice = dish.groups
    .flatMap(({ options }) => options.filter(({ id }) => option_ids.includes(id)))
    .reduce((sum, { price }) => sum + price, dish.price);
  return (
    <Form form={form} submitLabel={t('addFor', { price: formatMoney(unitPrice * quantity) })} wide>
      {dish.picture_path && <DishPicture path={dish.picture_path} w="100%" h={170} />}
      {dish.description && <Text size="sm">{dish.description}</Text>}
      {dish.groups.map((group) => (
        <Choices
          key={group.id}
          group={group}
          chosen={option_ids}
          onChange={(ids) => form.setFieldValue('option_ids', ids)}
        />
      ))}
      <TextInput
        label={t('dishNote')}
        placeholder={t('dishNoteExample')}
        {...form.getInputProps('note')}
      />
      <Group justify="center">
        <QuantityInput
          max={99}
          name={dish.name}
          value={quantity}
          onChange={(value) => form.setFieldValue('quantity', value)}
        />
      </Group>
      {(form.errors.option_ids || form.errors.quantity) && (
        <Input.Error role="alert" ta="center" size="lg">
          {form.errors.option_ids || form.errors.quantity}
        </Input.Error>
      )}
    </Form>
  );
}
