import { Button } from '@mantine/core';
import { IconShoppingCart } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { Empty } from '@/shared/ui/states';
import type { ShopProps } from '../storefront/api';
import { cartTexts } from './texts';

export function EmptyCart({ shop }: ShopProps) {
  const t = useTexts(cartTexts);
  const browse = (
    <Button component={Link} to={`/shop/${shop.slug}`}>
      {t('browse')}
    </Button>
  );
  return <Empty icon={IconShoppingCart} title={t('empty')} action={browse} />;
}
