import { SimpleGrid } from '@mantine/core';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { ListFilter } from '@/shared/list/controls';
import { useUrlState } from '@/shared/routing/use-url-state';
import { minRatings } from './api';
import { searchTexts } from './texts';

const prices = ['', 'low', 'middle', 'high', 'top'] as const;
const sorts = ['best', 'rating', 'price_low', 'price_high', 'newest'] as const;

export function useSearchFilters() {
  const url = useUrlState();
  return {
    price: url.choice('price', prices),
    rating: url.choice('rating', minRatings),
    sort: url.choice('sort', sorts),
  };
}

export function SearchFilters() {
  const t = useTexts(searchTexts);
  const locale = useLocale();
  return (
    <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="xs" w={{ base: '100%', md: 600 }}>
      <ListFilter
        name="price"
        label={t('price')}
        options={prices}
        optionLabel={(band) => t(`price.${band}`)}
      />
      <ListFilter
        name="rating"
        label={t('rating')}
        options={minRatings}
        optionLabel={(stars) =>
          stars ? t('minRating', { stars: Number(stars).toLocaleString(locale) }) : t('anyRating')
        }
      />
      <ListFilter
        name="sort"
        label={t('sort')}
        options={sorts}
        optionLabel={(sort) => t(`sort.${sort}`)}
      />
    </SimpleGrid>
  );
}
