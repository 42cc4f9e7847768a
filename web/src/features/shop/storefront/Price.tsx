import { Group, Text, VisuallyHidden } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { storeTexts } from './texts';

interface Priced {
  price: number;
  list_price: number | null;
  has_price_range?: boolean;
}

/** Rounded down, so that a shop never claims more than it gives. */
export const percentOff = ({ price, list_price }: Priced) =>
  list_price && list_price > price ? Math.floor(((list_price - price) * 100) / list_price) : 0;

export function Price({ of, size }: { of: Priced; size?: number }) {
  const t = useTexts(storeTexts);
  const { price, list_price, has_price_range } = of;
  return (
    <Group gap={0} align="baseline" style={{ columnGap: 6 }}>
      {has_price_range && (
        <Text size="xs" c="dimmed">
          {t('from')}
        </Text>
      )}
      <Text fw={700} fz={size}>
        {formatMoney(price)}
      </Text>
      {list_price !== null && list_price > price && (
        <Text size={size ? 'md' : 'xs'} c="dimmed" td="line-through">
          <VisuallyHidden>{t('was')} </VisuallyHidden>
          {formatMoney(list_price)}
        </Text>
      )}
    </Group>
  );
}
