import { Center, Stack } from '@mantine/core';
import { IconArticle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { Page } from '@/shared/data/paging';
import { useTexts } from '@/shared/i18n/texts';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { Empty, Loaded } from '@/shared/ui/states';
import { postsPerPage, type Teaser } from './api';
import { PostGrid } from './PostGrid';
import { postTexts } from './texts';

export function PagedPosts({ query }: { query: UseQueryResult<Page<Teaser>> }) {
  const t = useTexts(postTexts);
  useExistingPage(query.data?.rows.length === 0);
  return (
    <Loaded query={query}>
      {({ rows, total }) =>
        total === 0 ? (
          <Empty icon={IconArticle} title={t('none')} />
        ) : (
          <Stack gap="xl">
            <PostGrid posts={rows} />
            <Center>
              <Pager total={total} size={postsPerPage} />
            </Center>
          </Stack>
        )
      }
    </Loaded>
  );
}
