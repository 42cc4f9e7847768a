import { Anchor, Box, Button, Group, Text, Title } from '@mantine/core';
import { IconCalendarPlus, IconPhone, IconRoute } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useFormatAddress } from '../../../shared/address/address';
import { useCategories } from '../../../shared/catalogue/catalogue';
import { asPeriods } from '../../../shared/hours/hours';
import { OpenNow } from '../../../shared/hours/OpenNow';
import { useTexts } from '../../../shared/i18n/texts';
import { BusinessLogo } from '../covers/BusinessLogo';
import { Cover } from '../covers/Cover';
import { FavoriteButton } from '../favorites/FavoriteButton';
import { Score } from '../reviews/stars';
import type { PublicBusiness } from './api';
import { bookingPathOf } from './api';
import { Gallery } from './Gallery';
import { businessTexts } from './texts';

const directionsTo = (destination: string) =>
  `https://www.google.com/maps/dir/?${new URLSearchParams({ api: '1', destination })}`;

export function BusinessHeader({ business }: { business: PublicBusiness }) {
  const t = useTexts(businessTexts);
  const categories = useCategories();
  const address = useFormatAddress()(business);
  const { id, slug, name, category, phone, listings: listing, gallery_photos: photos } = business;
  return (
    <header>
      {photos.length > 0 ? (
        <Gallery photos={photos} />
      ) : (
        <Cover category={category} seed={slug} h={{ base: 150, sm: 240 }} bdrs="lg" />
      )}
      <Group justify="space-between" align="flex-end" mt="lg">
        <Box miw={0}>
          <Group wrap="nowrap" gap="sm">
            <BusinessLogo path={listing?.logo_path} size={76} />
            <Box miw={0}>
              <Anchor component={Link} to={`/search?category=${category}`} fw={600} size="sm">
                {categories.nameOf(category)}
              </Anchor>
              <Title fz={{ base: 26, sm: 36 }}>{name}</Title>
            </Box>
          </Group>
          <Group mt="xs" style={{ rowGap: 2 }}>
            {listing && <Score {...listing} />}
            <OpenNow periods={asPeriods(business.opening_hours)} timeZone={business.time_zone} />
          </Group>
          <Text c="dimmed" mt={2}>
            {address}
          </Text>
        </Box>
        <Group gap="xs">
          <Button
            component={Link}
            to={bookingPathOf(business)}
            w={{ base: '100%', xs: 'auto' }}
            leftSection={<IconCalendarPlus size={18} />}
          >
            {t('book')}
          </Button>
          <Button
            component="a"
            variant="default"
            href={`tel:${phone}`}
            leftSection={<IconPhone size={18} />}
          >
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
          <FavoriteButton id={id} name={name} />
        </Group>
      </Group>
    </header>
  );
}
