import { Alert, Anchor, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import surface from '@/shared/ui/surface.module.css';
import { Columns } from '../Columns';
import { sumTexts } from '../Sums';
import type { ShopProps } from '../storefront/api';
import { Storefront } from '../storefront/Storefront';
import { canBeOrdered, type Quote, quoteQuery } from './api';
import { CartLine } from './CartLine';
import { EmptyCart } from './EmptyCart';
import { cartTexts } from './texts';
import { useCart } from './use-cart';

export default function CartPage() {
  return <Storefront page={Cart} />;
}

function Cart({ shop }: ShopProps) {
  const t = useTexts(cartTexts);
  const { items, replace } = useCart(shop.id);
  const quoted = useQuery(quoteQuery({ business_id: shop.id, items }));
  const drop = (ids: string[]) => replace(items.filter((item) => !ids.includes(item.variant_id)));
  return (
    <>
      <PageHeader title={t('title')} />
      {items.length === 0 ? (
        <EmptyCart shop={shop} />
      ) : (
        <Loaded query={quoted}>
          {(quote) => (
            <Columns aside={<Summary shop={shop} quote={quote} />}>
              {quote.withdrawn.length > 0 && (
                <Alert color="yellow">
                  {t('withdrawn', { count: quote.withdrawn.length })}{' '}
                  <Anchor component="button" inherit onClick={() => drop(quote.withdrawn)}>
                    {t('removeWithdrawn')}
                  </Anchor>
                </Alert>
              )}
              {quote.lines.length > 0 && (
                <Section>
                  <ul className={surface.ruled}>
                    {quote.lines.map((line) => (
                      <CartLine key={line.variant_id} shop={shop} line={line} />
                    ))}
                  </ul>
                </Section>
              )}
            </Columns>
          )}
        </Loaded>
      )}
    </>
  );
}

function Summary({ shop, quote }: ShopProps & { quote: Quote }) {
  const t = useTexts(cartTexts);
  const navigate = useNavigate();
  const goal = shop.free_shipping_from;
  const { subtotal } = quote;
  return (
    <Section title={t('summary')}>
      <Stack gap="sm">
        <Group justify="space-between">
          <Text>{sumTexts.t('subtotal')}</Text>
          <Text fw={700} fz="xl">
            {formatMoney(subtotal)}
          </Text>
        </Group>
        {goal ? (
          <div>
            <Progress value={Math.min(100, (100 * subtotal) / goal)} mb={6} aria-hidden />
            <Text size="sm">
              {subtotal < goal ? t('toFree', { sum: formatMoney(goal - subtotal) }) : t('isFree')}
            </Text>
          </div>
        ) : null}
        <Button
          size="md"
          disabled={shop.is_paused || !canBeOrdered(quote)}
          onClick={() => navigate(`/shop/${shop.slug}/checkout`)}
        >
          {t('checkout')}
        </Button>
        <Text size="xs" c="dimmed" ta="center">
          {t('later')}
        </Text>
      </Stack>
    </Section>
  );
}
