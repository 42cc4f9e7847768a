import { Box, Group, Stack, Title } from '@mantine/core';
import { IconBuildingStore, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { ListFilter, ListSearch } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { listTexts } from '@/shared/list/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Empty, Loaded } from '@/shared/ui/states';
import { cardsQuery, type ShopProps, sorts } from './api';
import { ProductCards } from './cards';
import { storeTexts } from './texts';

const size = 24;

export function Catalogue({ shop }: ShopProps) {
  const t = useTexts(storeTexts);
  const url = useUrlState();
  const shelves = ['', ...shop.categories.map(({ id }) => id)] as const;
  const query = url.text('q');
  const cards = useQuery(
    cardsQuery(shop.id, {
      query,
      category_id: url.choice('category', shelves) || undefined,
      sort: url.choice('sort', sorts),
      page: url.page,
      size,
    }),
  );
  useExistingPage(cards.data?.rows.length === 0 && !cards.isFetching);
  const noMatch = { title: listTexts.t('noMatch'), hint: listTexts.t('noMatchHint') };

  return (
    <Stack id="products" style={{ scrollMarginTop: 96 }}>
      <Group justify="space-between" gap="sm">
        <Title order={2} flex={1}>
          {t('products')}
        </Title>
        <ListFilter name="sort" label={t('sort')} options={sorts} optionLabel={t} />
        <ListSearch label={t('search')} />
      </Group>
      {shop.categories.length > 0 && (
        <ListTabs
          name="category"
          label={t('category')}
          options={shelves}
          optionLabel={(shelf) =>
            shop.categories.find(({ id }) => id === shelf)?.name ?? commonTexts.t('all')
          }
        />
      )}
      <Loaded query={cards}>
        {({ rows, total }) => (
          <>
            {rows.length === 0 && query && <Empty icon={IconSearch} {...noMatch} />}
            {rows.length === 0 && !query && <Empty icon={IconBuildingStore} title={t('none')} />}
            <Box aria-busy={cards.isPlaceholderData} opacity={cards.isPlaceholderData ? 0.6 : 1}>
              <ProductCards shop={shop} cards={rows} />
            </Box>
            <Pager total={total} size={size} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
