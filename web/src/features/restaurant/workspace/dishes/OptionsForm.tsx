import {
  ActionIcon,
  Button,
  Checkbox,
  Fieldset,
  Group,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatAmount, parseMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { mealTexts } from '../../meal/texts';
import type { OptionGroup } from '../../menu/api';
import { optionsQuery, saveOptions } from './api';
import { priceField } from './DishForm';
import { dishTexts } from './texts';

const option = z.object({ id: z.string(), name: field.line(60), price: priceField });
const group = z.object({
  id: z.string(),
  name: field.line(60),
  is_required: z.boolean(),
  max_choices: field.wholeNumber(1, 20),
  options: z.array(option),
});

// These ids are keys for React. The database gives a row that it does not know an id of its own.
const blankOption = () => ({ id: crypto.randomUUID(), name: '', price: '0' });
const blankGroup = () => ({
  id: crypto.randomUUID(),
  name: '',
  is_required: false,
  max_choices: '1',
  options: [blankOption()],
});

type TypedGroup = z.input<typeof group>;

const typedGroups = (groups: OptionGroup[]): TypedGroup[] =>
  groups.map((one) => ({
    ...one,
    max_choices: String(one.max_choices),
    options: one.options.map((choice) => ({ ...choice, price: formatAmount(choice.price) })),
  }));

/** All that a guest would be asked, and no ids. */
const describeGroups = (groups: TypedGroup[]) =>
  groups
    .flatMap(({ name, is_required, max_choices, options }) => [
      `${name.trim()} (${mealTexts.t(is_required ? 'pickSome' : 'pickAny', { max: max_choices })})`,
      ...options.map(
        ({ name, price }) => `– ${name.trim()} +${formatAmount(parseMoney(price) ?? 0)}`,
      ),
    ])
    .join('\n') || '—';

function useOptionsForm(dishId: string, saved: OptionGroup[]) {
  const t = useTexts(dishTexts);
  const form = useRecordForm({
    schema: z.object({ rows: z.array(group) }),
    initialValues: { rows: typedGroups(saved) },
    async stored() {
      const theirs = typedGroups(await fetchFresh(optionsQuery(dishId)));
      // After a lost answer these are one's own rows, under the ids that the database gave them.
      const rows = describeGroups(theirs) === describeGroups(mine) ? mine : theirs;
      return { typed: { rows }, save: ({ values }) => saveOptions(dishId, values.rows) };
    },
    views: { rows: { label: t('options'), show: describeGroups } },
    onSuccess: () => finishDialog(t('published')),
  });
  const mine: TypedGroup[] = form.values.rows;
  return form;
}

function GroupInputs({ form, index }: { form: ReturnType<typeof useOptionsForm>; index: number }) {
  const t = useTexts(dishTexts);
  const at = `rows.${index}`;
  const options = form.values.rows[index]?.options ?? [];
  return (
    <Fieldset legend={t('groupNumber', { number: index + 1 })} radius="md" p="sm">
      <Stack gap="xs">
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <TextInput
            flex={1}
            label={t('groupName')}
            placeholder={t('groupExample')}
            {...form.getInputProps(`${at}.name`)}
          />
          <TextInput
            w={110}
            label={t('maxChoices')}
            inputMode="numeric"
            {...form.getInputProps(`${at}.max_choices`)}
          />
        </Group>
        <Checkbox
          label={t('isRequired')}
          {...form.getInputProps(`${at}.is_required`, { type: 'checkbox' })}
        />
        {options.map(({ id }, place) => (
          <Group key={id} gap={6} align="flex-start" wrap="nowrap">
            <TextInput
              flex={1}
              aria-label={t('optionName')}
              placeholder={t('optionName')}
              {...form.getInputProps(`${at}.options.${place}.name`)}
            />
            <MoneyInput
              w={124}
              aria-label={t('optionPrice')}
              leftSection="+"
              leftSectionWidth={22}
              rightSectionWidth={22}
              {...form.getInputProps(`${at}.options.${place}.price`)}
            />
            <ActionIcon
              variant="subtle"
              color="gray"
              size={36}
              aria-label={t('removeOption')}
              disabled={options.length === 1}
              onClick={() => form.removeListItem(`${at}.options`, place)}
            >
              <IconX size={18} />
            </ActionIcon>
          </Group>
        ))}
        <Group justify="space-between" gap={4}>
          <Button
            variant="subtle"
            size="xs"
            disabled={options.length >= 20}
            onClick={() => form.insertListItem(`${at}.options`, blankOption())}
          >
            {t('addOption')}
          </Button>
          <Button
            variant="subtle"
            size="xs"
            color="red"
            onClick={() => form.removeListItem('rows', index)}
          >
            {t('removeGroup')}
          </Button>
        </Group>
      </Stack>
    </Fieldset>
  );
}

function Groups({ dishId, saved }: { dishId: string; saved: OptionGroup[] }) {
  const t = useTexts(dishTexts);
  const form = useOptionsForm(dishId, saved);
  const { rows } = form.values;
  return (
    <Form form={form} submitLabel={t('saveAndPublish')} onCancel={closeDialog}>
      <Text size="sm" c="dimmed">
        {t('optionsHint')}
      </Text>
      {rows.map(({ id }, index) => (
        <GroupInputs key={id} form={form} index={index} />
      ))}
      <Button
        variant="default"
        leftSection={<IconPlus size={18} />}
        disabled={rows.length >= 10}
        onClick={() => form.insertListItem('rows', blankGroup())}
      >
        {t('addGroup')}
      </Button>
    </Form>
  );
}

export function OptionsForm({ dishId }: { dishId: string }) {
  return (
    <Loaded query={useQuery(optionsQuery(dishId))}>
      {(saved) => <Groups dishId={dishId} saved={saved} />}
    </Loaded>
  );
}
