import { Input, Rating, Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import type { Review } from './api';
import { createReview } from './own-api';
import { ownReviewTexts } from './own-texts';
import { reviewTexts } from './texts';

const schema = z.object({
  stars: z.number().check(z.minimum(1, { error: () => ownReviewTexts.t('starsRequired') })),
  body: field.optional(field.paragraph(2000)),
});

const typedReview = (review?: Review) => ({ stars: review?.stars ?? 0, body: review?.body ?? '' });

export function ReviewForm({ businessId, review }: { businessId: string; review?: Review }) {
  const t = useTexts(ownReviewTexts);
  const form = useRecordForm({
    schema,
    initialValues: typedReview(review),
    stored: review && storedRow('reviews', review.id, typedReview),
    add: (opinion) => createReview(businessId, opinion),
    views: { stars: { label: t('stars'), show: (count) => reviewTexts.t('stars', { count }) } },
    onSuccess: () => finishDialog(review ? commonTexts.t('saved') : t('sent')),
  });
  return (
    <Form form={form} submitLabel={review ? undefined : t('send')} onCancel={closeDialog}>
      <Input.Wrapper label={t('stars')} labelElement="div" error={form.errors.stars}>
        <Rating
          size={38}
          mb={4}
          value={form.values.stars}
          onChange={(stars) => form.setFieldValue('stars', stars)}
          getSymbolLabel={(count) => reviewTexts.t('stars', { count })}
        />
      </Input.Wrapper>
      <Textarea
        label={t('body')}
        description={t('bodyHint')}
        autosize
        minRows={4}
        {...form.getInputProps('body')}
      />
    </Form>
  );
}
