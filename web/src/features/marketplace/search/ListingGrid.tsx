import { Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { IconMapPin } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useFormatAddress } from '../../../shared/address/address';
import { useCategories } from '../../../shared/catalogue/catalogue';
import { formatMoney } from '../../../shared/format/money';
import { useTexts } from '../../../shared/i18n/texts';
import surface from '../../../shared/ui/surface.module.css';
import { Cover } from '../covers/Cover';
import type { Listing } from './api';
import { searchTexts } from './texts';

export function ListingGrid({ listings }: { listings: Listing[] }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} spacing="lg">
      {listings.map((listing) => (
        <ListingCard key={listing.id} listing={listing} />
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
    <Paper component={Link} to={`/b/${slug}`} withBorder className={surface.link}>
      <Cover category={category} seed={slug} h={{ base: 116, xs: 148 }} />
      <Stack gap={6} p="md">
        <Group justify="space-between" gap="xs" fz="sm" fw={600}>
          <Text inherit c="var(--mantine-color-anchor)">
            {categories.nameOf(category)}
          </Text>
          {min_price ? t('from', { price: formatMoney(min_price) }) : null}
        </Group>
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
          <Text size="sm" lineClamp={2}>
            {services.join(' · ')}
          </Text>
        )}
      </Stack>
    </Paper>
  );
}
