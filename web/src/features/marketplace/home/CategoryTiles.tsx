import { Paper, SimpleGrid, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useCategories } from '../../../shared/catalogue/catalogue';
import surface from '../../../shared/ui/surface.module.css';
import { lookOf } from '../covers/looks';

export function CategoryTiles() {
  const categories = useCategories();
  return (
    <SimpleGrid cols={{ base: 2, xs: 4, md: 8 }} spacing="sm" mih={98}>
      {categories.options.map(({ value, label }) => {
        const { icon: CategoryIcon, hue } = lookOf(value);
        return (
          <Paper
            key={value}
            component={Link}
            to={`/search?category=${value}`}
            withBorder
            ta="center"
            px={6}
            py="md"
            className={surface.link}
          >
            <CategoryIcon size={38} stroke={1.4} color={`oklch(0.62 0.14 ${hue})`} />
            <Text size="sm" fw={600}>
              {label}
            </Text>
          </Paper>
        );
      })}
    </SimpleGrid>
  );
}
