import { ActionIcon, Group, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { QuantityInput } from '@/shared/ui/QuantityInput';
import { LinkCell } from '../../payments/LinkCell';
import { Photo } from '../Photo';
import type { ShopProps } from '../storefront/api';
import { storeTexts } from '../storefront/texts';
import type { QuoteLine } from './api';
import { cartTexts } from './texts';
import { useCart } from './use-cart';

export function CartLine({ shop, line }: ShopProps & { line: QuoteLine }) {
  const t = useTexts(cartTexts);
  const cart = useCart(shop.id);
  const { variant_id, product_id, name, label, sku, price, available } = line;
  // From the cart and not the quote, which is a request behind it.
  const quantity = cart.quantityOf(variant_id);
  if (quantity === 0) return null;

  const fullName = [name, label].filter(Boolean).join(', ');
  return (
    <Group component="li" wrap="nowrap" align="flex-start">
      <Photo path={line.picture_path} w={{ base: 72, sm: 96 }} bdrs="md" />
      <Stack flex={1} gap="xs" miw={0}>
        <Group justify="space-between" align="flex-start" wrap="nowrap" gap="xs">
          <LinkCell
            to={`/shop/${shop.slug}/products/${product_id}?${new URLSearchParams({ sku })}`}
            title={name}
            detail={[label, formatMoney(price)].filter(Boolean).join(' · ')}
          />
          <ActionIcon
            variant="subtle"
            color="gray"
            size="lg"
            aria-label={t('remove', { name: fullName })}
            onClick={() => cart.set(variant_id, 0)}
          >
            <IconTrash size={18} />
          </ActionIcon>
        </Group>
        <Group justify="space-between" gap="xs">
          <QuantityInput
            name={fullName}
            value={quantity}
            max={available}
            onChange={(next) => cart.set(variant_id, next)}
          />
          <Text fw={600}>{formatMoney(price * quantity)}</Text>
        </Group>
        {quantity > available && (
          <Text size="sm" c="red" role="alert">
            {available ? storeTexts.t('few', { count: available }) : storeTexts.t('soldOut')}
          </Text>
        )}
      </Stack>
    </Group>
  );
}
