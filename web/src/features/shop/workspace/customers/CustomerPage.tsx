import { Alert, Badge, Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { CardNotices } from '@/features/core/workspace/customers/CardNotices';
import { CustomerMenu } from '@/features/core/workspace/customers/CustomerMenu';
import { contactOf } from '@/features/core/workspace/customers/contact';
import { formatMoney } from '@/shared/format/money';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { isId } from '@/shared/routing/is-id';
import { useUrlState } from '@/shared/routing/use-url-state';
import { BackLink } from '@/shared/ui/BackLink';
import { NotFound } from '@/shared/ui/DeadEnd';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Tile } from '@/shared/ui/Tile';
import { OrderList } from '../orders/OrderList';
import { useShop } from '../use-shop';
import { customerOrdersQuery, customerQuery, type ShopCustomer } from './api';
import { shopCustomerTexts } from './texts';
import { useBlocking } from './use-blocking';
import { useHiring } from './use-hiring';

export default function CustomerPage() {
  const { customerId: id = '' } = useParams();
  const card = useQuery({
    ...customerQuery({ business_id: useShop().id, id }),
    enabled: isId(id),
  });
  if (!isId(id)) return <NotFound />;
  return <Found query={card}>{(customer) => <Customer customer={customer} />}</Found>;
}

function Customer({ customer }: { customer: ShopCustomer }) {
  const t = useTexts(shopCustomerTexts);
  const { slug, time_zone, can } = useShop();
  const { id, name, notes, tags, user_id, last_order_at } = customer;
  const orders = useQuery(customerOrdersQuery(id, useUrlState().page));
  const blocking = useBlocking(user_id, name);
  const { standing, action: hiring } = useHiring(customer);
  const card = { ...customer, has_account: user_id !== null };

  return (
    <>
      <BackLink to={`/w/${slug}/customers?module=shop`}>{t('back')}</BackLink>
      <PageHeader
        title={name}
        description={contactOf(customer)}
        actions={
          <>
            {[hiring, blocking.action]
              .filter((action) => action !== false)
              .map(({ label, icon: ActionIcon, onClick }) => (
                <Button
                  key={label}
                  variant="default"
                  leftSection={<ActionIcon size={18} />}
                  onClick={onClick}
                >
                  {label}
                </Button>
              ))}
            <CustomerMenu module="shop" customer={card} />
          </>
        }
      />
      <CardNotices module="shop" customer={card} />
      <Stack>
        <Group gap={6}>
          {standing && standing !== 'customer' && <Badge color="blue">{t(standing)}</Badge>}
          {tags.map((tag) => (
            <Badge key={tag} color="clay">
              {tag}
            </Badge>
          ))}
        </Group>
        {notes && <Text style={{ whiteSpace: 'pre-line' }}>{notes}</Text>}
        {blocking.current && (
          <Alert color="red">{t('isBlocked', { reason: blocking.current.reason })}</Alert>
        )}
        {!user_id && customer.orders === 0 && <Alert color="gray">{t('noAccount')}</Alert>}
        {can('shop.orders.view') && (
          <>
            <SimpleGrid cols={{ base: 2, sm: 3 }} spacing="sm">
              <Tile label={t('orders')} value={customer.orders} />
              <Tile label={t('spent')} value={formatMoney(customer.spent)} />
              <Tile
                label={t('last')}
                value={last_order_at ? formatDate(last_order_at, time_zone) : '—'}
              />
            </SimpleGrid>
            <OrderList query={orders} />
          </>
        )}
      </Stack>
    </>
  );
}
