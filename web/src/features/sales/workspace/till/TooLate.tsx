import { useEffect } from 'react';
import { Navigate } from 'react-router';
import { keepDraft } from '@/shared/form/drafts';
import { notify } from '@/shared/ui/notify';
import { tillTexts } from './texts';
import { isBlank, keptCart } from './use-cart';

/** Leaves a till whose sale can no longer be changed, and says so if something was entered. */
export function TooLate({ draft }: { draft: string }) {
  useEffect(() => {
    if (!isBlank(keptCart(draft)))
      notify({ message: tillTexts.t('tooLate'), color: 'yellow', autoClose: false });
    keepDraft(draft, {});
  }, [draft]);
  return <Navigate to=".." relative="path" replace />;
}
