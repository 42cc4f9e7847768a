import { Pagination } from '@mantine/core';
import { useEffect, useEffectEvent } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { useUrlState } from '../routing/use-url-state';

/** Steps back from a page that has emptied, or from an old link that points past the end. */
export function useExistingPage(isEmpty: boolean, name = 'page') {
  const url = useUrlState();
  const toFirstPage = useEffectEvent(() => url.set({ [name]: '' }, { replace: true }));
  const isPastEnd = isEmpty && url.pageIn(name) > 1;
  useEffect(() => {
    if (isPastEnd) toFirstPage();
  }, [isPastEnd]);
}

interface Props {
  total: number;
  size: number;
  /** The URL parameter. */
  name?: string;
}

export function Pager({ total, size, name = 'page' }: Props) {
  const t = useTexts(commonTexts);
  const url = useUrlState();
  if (total <= size) return null;
  return (
    <nav aria-label={t('pages')}>
      <Pagination
        total={Math.ceil(total / size)}
        value={url.pageIn(name)}
        onChange={(page) => url.set({ [name]: page })}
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
