import { Anchor, Box, Button, Group, Text, Title } from '@mantine/core';
import { IconPhone, IconRoute } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useFormatAddress } from '../../../shared/address/address';
import { useCategories } from '../../../shared/catalogue/catalogue';
import { useTexts } from '../../../shared/i18n/texts';
import { Cover } from '../covers/Cover';
import type { PublicBusiness } from './api';
import { businessTexts } from './texts';

const directionsTo = (destination: string) =>
  `https://www.google.com/maps/dir/?${new URLSearchParams({ api: '1', destination })}`;

export function BusinessHeader({ business }: { business: PublicBusiness }) {
  const t = useTexts(businessTexts);
  const categories = useCategories();
  const address = useFormatAddress()(business);
  const { slug, name, category, phone } = business;
  return (
    <header>
      <Cover category={category} seed={slug} h={{ base: 150, sm: 240 }} bdrs="lg" />
      <Group justify="space-between" align="flex-end" mt="lg">
        <Box miw={0}>
          <Anchor component={Link} to={`/search?category=${category}`} fw={600} size="sm">
            {categories.nameOf(category)}
          </Anchor>
          <Title fz={{ base: 28, sm: 38 }}>{name}</Title>
          <Text c="dimmed" mt={4}>
            {address}
          </Text>
        </Box>
        <Group gap="xs">
          <Button component="a" href={`tel:${phone}`} leftSection={<IconPhone size={18} />}>
            {t('call')}
          </Button>
          <Button
            component="a"
            href={directionsTo(address)}
            target="_blank"
            rel="noreferrer"
            variant="default"
            leftSection={<IconRoute size={18} />}
          >
            {t('directions')}
          </Button>
        </Group>
      </Group>
    </header>
  );
}
