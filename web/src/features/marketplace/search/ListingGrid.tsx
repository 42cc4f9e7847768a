import { Box, Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { IconMapPin, IconRosetteDiscountCheck } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useFormatAddress } from '@/shared/address/address';
import { useCategories } from '@/shared/catalogue/catalogue';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import surface from '@/shared/ui/surface.module.css';
import { BusinessLogo } from '../covers/BusinessLogo';
import { Cover } from '../covers/Cover';
import { FavoriteButton } from '../favorites/FavoriteButton';
import { Score } from '../reviews/stars';
import type { Listing } from './api';
import { searchTexts } from './texts';

export function ListingGrid({ listings, columns = 3 }: { listings: Listing[]; columns?: number }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: columns }} spacing="lg">
      {listings.map((listing) => (
        <Box key={listing.id} pos="relative">
          <ListingCard listing={listing} />
          <FavoriteButton id={listing.id} name={listing.name} pos="absolute" top={10} right={10} />
        </Box>
      ))}
    </SimpleGrid>
  );
}

function ListingCard({ listing }: { listing: Listing }) {
  const t = useTexts(searchTexts);
  const categories = useCategories();
  const formatAddress = useFormatAddress();
  const { slug, name, category, ward, province_code, services, min_price } = listing;
  return (
    <Paper component={Link} to={`/b/${slug}`} withBorder h="100%" className={surface.link}>
      <Box pos="relative">
        <Cover
          category={category}
          seed={slug}
          path={listing.cover_path}
          h={{ base: 160, xs: 184 }}
        />
        {listing.package_rank > 0 && (
          <Group
            pos="absolute"
            top={14}
            left={12}
            gap={4}
            px={8}
            py={2}
            bdrs="xl"
            bg="yellow.3"
            c="gray.9"
            fz="xs"
            fw={600}
          >
            <IconRosetteDiscountCheck size={15} />
            {t('member')}
          </Group>
        )}
        <BusinessLogo path={listing.logo_path} size={52} pos="absolute" right={14} bottom={-18} />
      </Box>
      <Stack gap={6} p="md">
        <Text size="sm" fw={600} c="var(--mantine-color-anchor)">
          {categories.nameOf(category)}
        </Text>
        <Title order={3} lineClamp={2}>
          {name}
        </Title>
        <Group gap={4} c="dimmed" wrap="nowrap">
          <IconMapPin size={16} style={{ flex: 'none' }} />
          <Text size="sm" truncate>
            {formatAddress({ ward, province_code })}
          </Text>
        </Group>
        {services.length > 0 && (
          <Text size="sm" c="dimmed" truncate>
            {services.join(' · ')}
          </Text>
        )}
        <Group justify="space-between" gap="xs" fz="sm" mt={2}>
          <Score {...listing} />
          {min_price ? (
            <Text inherit fw={600}>
              {t('from', { price: formatMoney(min_price) })}
            </Text>
          ) : null}
        </Group>
      </Stack>
    </Paper>
  );
}
