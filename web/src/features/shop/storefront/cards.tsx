import { Badge, Box, Paper, SimpleGrid, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { RowOf } from '@/shared/data/types';
import { useTexts } from '@/shared/i18n/texts';
import surface from '@/shared/ui/surface.module.css';
import { Photo } from '../Photo';
import type { articlesQuery, Card, ShopProps } from './api';
import { Price, percentOff } from './Price';
import classes from './storefront.module.css';
import { storeTexts } from './texts';

const linkCard = { withBorder: true, h: '100%', pos: 'relative', className: surface.link } as const;
const corner = { pos: 'absolute', top: 10, left: 10, variant: 'filled' } as const;

export function ProductCards({ shop, cards }: ShopProps & { cards: Card[] }) {
  const t = useTexts(storeTexts);
  return (
    <ul aria-label={t('products')} className={classes.grid}>
      {cards.map((card) => (
        <li key={card.id}>
          <Paper component={Link} to={`/shop/${shop.slug}/products/${card.id}`} {...linkCard}>
            <Photo path={card.picture_path} opacity={card.is_in_stock ? 1 : 0.5} />
            <Box p="sm">
              <Text size="sm" fw={500} lineClamp={2} mb={2}>
                {card.name}
              </Text>
              <Price of={card} />
            </Box>
            {!card.is_in_stock && (
              <Badge color="gray" {...corner}>
                {t('soldOut')}
              </Badge>
            )}
            {card.is_in_stock && percentOff(card) > 0 && (
              <Badge color="clay" {...corner}>
                −{percentOff(card)}%
              </Badge>
            )}
          </Paper>
        </li>
      ))}
    </ul>
  );
}

type Article = RowOf<typeof articlesQuery>;

export function ArticleCards({ shop, articles }: ShopProps & { articles: Article[] }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} spacing="lg">
      {articles.map(({ id, title, summary, picture_path }) => (
        <Paper key={id} component={Link} to={`/shop/${shop.slug}/articles/${id}`} {...linkCard}>
          <Photo path={picture_path} ratio={5 / 3} />
          <Box p="md">
            <Text fw={600}>{title}</Text>
            <Text size="sm" c="dimmed" lineClamp={2} mt={4}>
              {summary}
            </Text>
          </Box>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
