import { SimpleGrid, Stack, Title, VisuallyHidden } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { usePageTitle } from '@/shared/ui/use-page-title';
import { articlesQuery, type ShopProps } from './api';
import { Banners } from './Banners';
import { Catalogue } from './Catalogue';
import { ArticleCards } from './cards';
import { Storefront } from './Storefront';
import { Terms } from './Terms';
import { storeTexts } from './texts';

export default function HomePage() {
  return <Storefront page={Home} />;
}

function Home({ shop }: ShopProps) {
  const t = useTexts(storeTexts);
  usePageTitle(shop.name, shop.description);
  const articles = useQuery(articlesQuery(shop.id, 1, 3)).data?.rows ?? [];
  return (
    <Stack gap={36}>
      <VisuallyHidden component="h1">{shop.name}</VisuallyHidden>
      {useUrlState().page === 1 && <Banners shop={shop} />}
      <Catalogue shop={shop} />
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <Terms shop={shop} />
      </SimpleGrid>
      {articles.length > 0 && (
        <Stack>
          <Title order={2}>{t('articles')}</Title>
          <ArticleCards shop={shop} articles={articles} />
        </Stack>
      )}
    </Stack>
  );
}
