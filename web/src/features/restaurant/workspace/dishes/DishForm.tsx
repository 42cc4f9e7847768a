import { Autocomplete, SimpleGrid, Switch, Text, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { PicturePicker } from '@/shared/uploads/PicturePicker';
import {
  categoriesQuery,
  createDish,
  type Dish,
  saveCategory,
  setInBranch,
  updateDish,
} from './api';
import { dishTexts } from './texts';

export const priceField = field.money(50_000_000);

const schema = z.object({
  name: field.line(120),
  category: field.line(60),
  price: priceField,
  description: field.optional(field.paragraph(500)),
  is_published: z.boolean(),
});

function Picture({ dish }: { dish: Dish }) {
  const [path, setPath] = useState(dish.picture_path);
  const save = (picture_path: string | null) =>
    updateDish(dish.id, { picture_path }).then(() => setPath(picture_path));
  return (
    <PicturePicker
      bucket="restaurant-dishes"
      folder={dish.business_id}
      path={path}
      name={dish.name}
      save={save}
    />
  );
}

/** Edits the dish given, or else adds one. */
export function DishForm({ dish }: { dish?: Dish }) {
  const t = useTexts(dishTexts);
  const { id: business_id } = useWorkspace();
  const { data: categories = [] } = useQuery(categoriesQuery(business_id));
  const form = useZodForm({
    schema,
    initialValues: {
      name: dish?.name ?? '',
      category: dish?.category?.name ?? '',
      price: dish ? formatAmount(dish.price) : '',
      description: dish?.description ?? '',
      is_published: dish?.is_published ?? true,
    },
    async submit({ category, ...rest }) {
      const known = categories.find(({ name }) => name.toLowerCase() === category.toLowerCase());
      const values = {
        ...rest,
        category_id: (known ?? (await saveCategory(business_id, category))).id,
      };
      await (dish ? updateDish(dish.id, values) : createDish({ business_id, ...values }));
    },
    onSuccess: (_result, { is_published }) =>
      finishDialog(t(is_published ? 'published' : 'keptAsDraft')),
  });
  return (
    <Form
      form={form}
      submitLabel={t(form.values.is_published ? 'saveAndPublish' : 'saveDraft')}
      onCancel={closeDialog}
    >
      {dish && <Picture dish={dish} />}
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <Autocomplete
          label={t('category')}
          placeholder={t('categoryHint')}
          data={categories.map(({ name }) => name)}
          filter={({ options }) => options}
          {...form.getInputProps('category')}
        />
        <MoneyInput label={t('price')} {...form.getInputProps('price')} />
      </SimpleGrid>
      <Textarea
        label={t('description')}
        autosize
        minRows={2}
        {...form.getInputProps('description')}
      />
      <Switch
        label={t('isPublished')}
        {...form.getInputProps('is_published', { type: 'checkbox' })}
      />
      {!dish && (
        <Text size="sm" c="dimmed">
          {t('moreLater')}
        </Text>
      )}
    </Form>
  );
}

export function BranchPriceForm({ dish: { here, price } }: { dish: Dish }) {
  const t = useTexts(dishTexts);
  const form = useZodForm({
    schema: z.object({ price: field.optional(priceField) }),
    initialValues: { price: here.price === null ? '' : formatAmount(here.price) },
    submit: (change) => setInBranch({ ...here, ...change }),
    onSuccess: () => finishDialog(t('published')),
  });
  return (
    <Form form={form} submitLabel={t('saveAndPublish')} onCancel={closeDialog}>
      <MoneyInput
        label={t('branchPrice')}
        description={t('branchPriceHint', { price: formatMoney(price) })}
        data-autofocus
        {...form.getInputProps('price')}
      />
    </Form>
  );
}
