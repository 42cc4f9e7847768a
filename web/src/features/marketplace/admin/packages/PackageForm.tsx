import { SimpleGrid, Switch, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { MoneyInput } from '@/shared/form/inputs';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatAmount } from '@/shared/format/money';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { BothLanguages } from '../BothLanguages';
import { createPackage, type Package } from './api';
import { packageTexts } from './texts';

const schemaFor = (isFree: boolean) =>
  z.object({
    name_vi: field.line(40),
    name_en: field.line(40),
    price: field
      .money(9_999_999_999)
      .check(
        z.refine((price) => isFree || price > 0, { error: () => packageTexts.t('priceNeeded') }),
      ),
    months: field.wholeNumber(1, 60),
    max_photos: field.wholeNumber(0, 200),
    max_posts_per_month: field.wholeNumber(0, 100),
    rank: field.wholeNumber(isFree ? 0 : 1, 100),
    is_on_sale: z.boolean(),
  });

const typedPackage = (existing?: Package) => ({
  name_vi: existing?.name_vi ?? '',
  name_en: existing?.name_en ?? '',
  price: existing ? formatAmount(existing.price) : '',
  months: String(existing?.months ?? 12),
  max_photos: String(existing?.max_photos ?? ''),
  max_posts_per_month: String(existing?.max_posts_per_month ?? ''),
  rank: String(existing?.rank ?? ''),
  is_on_sale: existing?.is_on_sale ?? true,
});

export function PackageForm({ existing }: { existing?: Package }) {
  const t = useTexts(packageTexts);
  const isFree = existing?.key === 'free';
  const form = useRecordForm({
    schema: schemaFor(isFree),
    initialValues: typedPackage(existing),
    stored: existing && storedRow('packages', existing.id, typedPackage),
    add: createPackage,
    together: [['price', 'months']],
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  const number = (name: string) => ({ inputMode: 'numeric', ...form.getInputProps(name) }) as const;
  return (
    <Form form={form} onCancel={closeDialog}>
      <BothLanguages
        form={form}
        name="name"
        label={t('name')}
        input={(props) => <TextInput {...props} />}
      />
      <SimpleGrid cols={2}>
        <TextInput label={t('photos')} {...number('max_photos')} />
        <TextInput label={t('posts')} {...number('max_posts_per_month')} />
      </SimpleGrid>
      {!isFree && (
        <>
          <SimpleGrid cols={2}>
            <MoneyInput label={t('price')} {...form.getInputProps('price')} />
            <TextInput label={t('months')} {...number('months')} />
          </SimpleGrid>
          <TextInput label={t('rank')} description={t('rankHint')} {...number('rank')} />
          <Switch label={t('onSale')} {...form.getInputProps('is_on_sale', { type: 'checkbox' })} />
        </>
      )}
    </Form>
  );
}
