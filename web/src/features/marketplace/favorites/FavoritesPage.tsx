import { Paper, Stack } from '@mantine/core';
import { IconHeart } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { resultsPerPage, searchQuery } from '../search/api';
import { ListingGrid } from '../search/ListingGrid';
import { favoriteTexts } from './texts';

export default function FavoritesPage() {
  const t = useTexts(favoriteTexts);
  const favorites = useQuery(searchQuery({ subset: 'favorites' }, useUrlState().page));
  useExistingPage(favorites.data?.total === 0 && !favorites.isFetching);
  return (
    <>
      <PageHeader title={t('title')} />
      <Loaded query={favorites}>
        {({ rows, total }) =>
          total === 0 ? (
            <Paper withBorder>
              <Empty icon={IconHeart} title={t('none')} hint={t('noneHint')} />
            </Paper>
          ) : (
            <Stack>
              <ListingGrid listings={rows} columns={2} />
              <Pager total={total} size={resultsPerPage} />
            </Stack>
          )
        }
      </Loaded>
    </>
  );
}
