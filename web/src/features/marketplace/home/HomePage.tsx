import { Anchor, Box, Container, Group, Stack, Text, Title } from '@mantine/core';
import { IconBuildingStore } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { createSearchParams, Link, useNavigate } from 'react-router';
import { useTexts } from '../../../shared/i18n/texts';
import { Awning } from '../../../shared/ui/Awning';
import { Empty, Loaded } from '../../../shared/ui/states';
import { usePageTitle } from '../../../shared/ui/use-page-title';
import { searchQuery } from '../search/api';
import { ListingGrid } from '../search/ListingGrid';
import { SearchBar } from '../search/SearchBar';
import { CategoryTiles } from './CategoryTiles';
import { ForOwners } from './ForOwners';
import { homeTexts } from './texts';

export default function HomePage() {
  const t = useTexts(homeTexts);
  const navigate = useNavigate();
  const newest = useQuery(searchQuery({}, 1, 6));
  usePageTitle(t('title'));

  function search(terms: Record<string, string>) {
    const given = Object.entries(terms).filter(([, value]) => value !== '');
    navigate(`/search?${createSearchParams(given)}`);
  }

  return (
    <>
      <Box bg="linear-gradient(var(--tiem-warm), var(--tiem-page))">
        <Awning />
        <Container size={820} pt={{ base: 32, sm: 72 }} pb={{ base: 36, sm: 64 }}>
          <Title ta="center" fz={{ base: 32, sm: 54 }} lh={1.2} lts="-0.02em" textWrap="balance">
            {t('title')}
          </Title>
          <Text ta="center" c="dimmed" fz={{ base: 'md', sm: 'lg' }} mt="md" mb="xl">
            {t('lead')}
          </Text>
          <SearchBar terms={{ q: '', province: '' }} onSearch={search} />
        </Container>
      </Box>
      <Container size="lg" pb={64}>
        <Stack gap={56}>
          <section>
            <Title order={2} mb="md">
              {t('categories')}
            </Title>
            <CategoryTiles />
          </section>
          <section>
            <Group justify="space-between" mb="md">
              <Title order={2}>{t('newest')}</Title>
              <Anchor component={Link} to="/search" fw={600} size="sm">
                {t('seeAll')}
              </Anchor>
            </Group>
            <Loaded query={newest}>
              {({ rows }) =>
                rows.length > 0 ? (
                  <ListingGrid listings={rows} />
                ) : (
                  <Empty icon={IconBuildingStore} title={t('noListings')} />
                )
              }
            </Loaded>
          </section>
          <ForOwners />
        </Stack>
      </Container>
    </>
  );
}
