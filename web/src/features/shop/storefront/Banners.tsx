import { Button, Group, Paper, Stack, Text, UnstyledButton } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { Photo } from '../Photo';
import type { ShopProps } from './api';
import classes from './storefront.module.css';
import { storeTexts } from './texts';

/** One at a time. They turn only when asked, so nothing moves under a reader. */
export function Banners({ shop }: ShopProps) {
  const t = useTexts(storeTexts);
  const [shownId, show] = useState<string>();
  const banner = shop.banners.find(({ id }) => id === shownId) ?? shop.banners[0];
  if (!banner) return null;

  const search = banner.category_id ? `?category=${banner.category_id}` : '';
  return (
    <Paper className={classes.banner}>
      <div className={banner.picture_path ? classes.slide : undefined}>
        {banner.picture_path && <Photo path={banner.picture_path} ratio={5 / 3} />}
        <Stack className={classes.words} gap="sm">
          <div className={classes.headline}>{banner.title}</div>
          {banner.subtitle && <Text c="dimmed">{banner.subtitle}</Text>}
          <Group w="100%" justify="space-between" mt={4}>
            <Button component={Link} to={`/shop/${shop.slug}${search}#products`} size="md">
              {t('shopNow')}
            </Button>
            {shop.banners.length > 1 && (
              <Group gap={0}>
                {shop.banners.map(({ id }, index) => (
                  <UnstyledButton
                    key={id}
                    className={classes.dot}
                    aria-label={t('banner', { number: index + 1 })}
                    aria-pressed={id === banner.id}
                    onClick={() => show(id)}
                  />
                ))}
              </Group>
            )}
          </Group>
        </Stack>
      </div>
    </Paper>
  );
}
