import { Input, Rating, Textarea } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { createReview, type Review, updateReview } from './api';
import { ownReviewTexts } from './own-texts';
import { reviewTexts } from './texts';

const schema = z.object({
  stars: z.number().check(z.minimum(1, { error: () => ownReviewTexts.t('starsRequired') })),
  body: field.optional(field.paragraph(2000)),
});

export function ReviewForm({ businessId, review }: { businessId: string; review?: Review }) {
  const t = useTexts(ownReviewTexts);
  const form = useZodForm({
    schema,
    initialValues: { stars: review?.stars ?? 0, body: review?.body ?? '' },
    async submit(opinion) {
      await (review ? updateReview(review.id, opinion) : createReview(businessId, opinion));
    },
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
