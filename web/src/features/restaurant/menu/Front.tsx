import { Box, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import type { FrontProps } from '@/shared/routing/manifest';
import { Section } from '@/shared/ui/Section';
import { restaurantQuery } from '../branches/api';
import { fetchMenu } from './api';
import { DishCard } from './DishCard';
import classes from './Menu.module.css';
import { menuTexts } from './texts';

/** On the business's public page: a taste of the menu. */
export default function Front({ business: { slug } }: FrontProps) {
  const t = useTexts(menuTexts);
  const branchId = useQuery(restaurantQuery(slug)).data?.branches[0]?.id;
  const { data: menu = [] } = useQuery({
    queryKey: ['restaurant-front', branchId],
    queryFn: () => (branchId ? fetchMenu(branchId) : []),
  });
  if (!branchId) return null;

  const tasters = menu.flatMap(({ dishes }) => dishes.slice(0, 1)).slice(0, 4);
  return (
    <Section title={t('title')}>
      <Box className={classes.dishes} mod="tiles">
        {tasters.map((dish) => (
          <DishCard key={dish.id} dish={dish} isTile />
        ))}
      </Box>
      <Button component={Link} to={`/restaurant/menu/${slug}`} variant="default" mt="md">
        {t('seeAll')}
      </Button>
    </Section>
  );
}
