import { IconPencil } from '@tabler/icons-react';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { deleteAction } from '@/shared/list/record-actions';
import { openDialog } from '@/shared/ui/dialogs';
import type { Review } from './api';
import { deleteReview } from './own-api';
import { ownReviewTexts } from './own-texts';
import { ReviewForm } from './ReviewForm';

export function OwnReviewMenu({ review, name }: { review: Review; name: string }) {
  const t = useTexts(ownReviewTexts);
  return (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('edit'),
          icon: IconPencil,
          onClick: () =>
            openDialog(t('edit'), <ReviewForm businessId={review.business_id} review={review} />),
        },
        deleteAction(name, () => deleteReview(review.id), t('delete.message')),
      ]}
    />
  );
}
