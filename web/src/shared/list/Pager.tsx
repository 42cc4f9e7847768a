import { Pagination } from '@mantine/core';
import { useEffect, useEffectEvent } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { useUrlState } from '../routing/use-url-state';

/** Steps back from a page that has emptied, or from an old link that points past the end. */
export function useExistingPage(isEmpty: boolean) {
  const url = useUrlState();
  const toFirstPage = useEffectEvent(() => url.set({ page: '' }, { replace: true }));
  const isPastEnd = isEmpty && url.page > 1;
  useEffect(() => {
    if (isPastEnd) toFirstPage();
  }, [isPastEnd]);
}

export function Pager({ total, size }: { total: number; size: number }) {
  const t = useTexts(commonTexts);
  const url = useUrlState();
  if (total <= size) return null;
  return (
    <nav aria-label={t('pages')}>
      <Pagination
        total={Math.ceil(total / size)}
        value={url.page}
        onChange={(page) => url.set({ page })}
        radius="xl"
        gap={4}
        getItemProps={(page) => ({ 'aria-label': t('page', { page }) })}
        getControlProps={(control) => ({
          'aria-label': t(control === 'next' ? 'page.next' : 'page.previous'),
        })}
      />
    </nav>
  );
}
