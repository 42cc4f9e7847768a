import { SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { useCategoryOptions } from '../categories/api';
import { ScheduleInputs, scheduleFields, scheduleOf } from '../schedule';
import { useShop } from '../use-shop';
import { addContent, type Banner, storedContent } from './api';
import { PictureInput, pictureField, pictureView } from './picture';
import { contentTexts } from './texts';

const schema = z.object({
  picture: pictureField,
  title: field.line(80),
  subtitle: field.optional(field.line(160)),
  category_id: z.nullable(z.string()),
  position: field.wholeNumber(1, 99),
  ...scheduleFields,
});

const typedBanner = (banner: Banner | undefined, position: number): z.input<typeof schema> => ({
  picture: banner?.picture_path ?? null,
  title: banner?.title ?? '',
  subtitle: banner?.subtitle ?? '',
  category_id: banner?.category_id ?? null,
  position: String(position),
  ...scheduleOf(banner),
});

export function BannerForm({ banner, position }: { banner?: Banner; position: number }) {
  const t = useTexts(contentTexts);
  const { id } = useShop();
  const form = useRecordForm({
    schema,
    initialValues: typedBanner(banner, position),
    stored:
      banner && storedContent('shop_banners', banner, (row) => typedBanner(row, row.position)),
    add: (values) => addContent('shop_banners', id, values),
    together: [['starts_on', 'ends_on']],
    views: { picture: pictureView() },
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} submitLabel={banner ? undefined : t('addBanner')} onCancel={closeDialog}>
      <TextInput label={t('heading')} data-autofocus {...form.getInputProps('title')} />
      <TextInput label={t('subtitle')} {...form.getInputProps('subtitle')} />
      <PictureInput
        value={form.values.picture}
        onChange={(next) => form.setValues({ picture: next })}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <ChoiceInput
          label={t('leadsTo')}
          placeholder={t('allProducts')}
          data={useCategoryOptions()}
          allowDeselect
          {...form.getInputProps('category_id')}
        />
        <TextInput label={t('position')} inputMode="numeric" {...form.getInputProps('position')} />
      </SimpleGrid>
      <ScheduleInputs form={form} />
    </Form>
  );
}
