import { Button, Center, Container, Group, Stack, Text, Title } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useCategories } from '@/shared/catalogue/catalogue';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { ListTabs } from '@/shared/list/ListTabs';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Empty, Loaded } from '@/shared/ui/states';
import { usePageTitle } from '@/shared/ui/use-page-title';
import { resultsPerPage, searchQuery } from './api';
import { ListingGrid } from './ListingGrid';
import { SearchBar } from './SearchBar';
import { SearchFilters, useSearchFilters } from './SearchFilters';
import { searchTexts } from './texts';

export default function SearchPage() {
  const t = useTexts(searchTexts);
  const url = useUrlState();
  const categories = useCategories();
  const [q, category, province] = [url.text('q'), url.text('category'), url.text('province')];
  const results = useQuery(searchQuery({ q, category, province, ...useSearchFilters() }, url.page));
  useExistingPage(results.data?.total === 0 && !results.isFetching);

  const title = q ? t('titleFor', { q }) : categories.nameOf(category) || t('title');
  usePageTitle(title, t('lead'));

  return (
    <Container size="lg" pt="lg" pb={64}>
      <Stack>
        <SearchBar terms={{ q, province }} onSearch={(terms) => url.set(terms)} live />
        <ListTabs
          name="category"
          label={t('category')}
          options={['', ...categories.options.map(({ value }) => value)]}
          optionLabel={(key) => categories.nameOf(key) || commonTexts.t('all')}
        />
        <Group justify="space-between" mt="xs">
          <Group align="baseline" gap="sm" miw={0}>
            <Title miw={0}>{title}</Title>
            <Text c="dimmed" role="status">
              {results.data && t('found', { count: results.data.total })}
            </Text>
          </Group>
          <SearchFilters />
        </Group>
        <Loaded query={results}>
          {({ rows, total }) =>
            total === 0 ? (
              <Empty
                icon={IconSearch}
                title={t('none')}
                hint={t('noneHint')}
                action={
                  <Button component={Link} to="/search" variant="default">
                    {t('clear')}
                  </Button>
                }
              />
            ) : (
              <Stack
                gap="xl"
                aria-busy={results.isPlaceholderData}
                opacity={results.isPlaceholderData ? 0.6 : 1}
              >
                <ListingGrid listings={rows} />
                <Center>
                  <Pager total={total} size={resultsPerPage} />
                </Center>
              </Stack>
            )
          }
        </Loaded>
      </Stack>
    </Container>
  );
}
