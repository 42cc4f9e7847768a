import { Button, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ByIdInPath } from '@/features/payments/ByIdInPath';
import { Checkout } from '@/features/payments/checkout/Checkout';
import { StateBadge } from '@/features/payments/StateBadge';
import { formatDateTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { useSignedInUser } from '@/shared/session/session';
import { BackLink } from '@/shared/ui/BackLink';
import { openDialog } from '@/shared/ui/dialogs';
import { Facts } from '@/shared/ui/Facts';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import type { Order } from '../../memberships/api';
import { orderStatusNames } from '../../memberships/names';
import { membershipTexts } from '../../memberships/texts';
import { orderQuery } from './api';
import { RejectForm } from './RejectForm';
import { orderTexts } from './texts';

function OrderDetails({ order }: { order: Order }) {
  const t = useTexts(orderTexts);
  const word = useTexts(membershipTexts);
  const name = order[`package_name_${useLocale()}`];
  const isOwn = order.user_id === useSignedInUser().id;
  const reject = (
    <Button
      variant="default"
      aria-haspopup="dialog"
      onClick={() => openDialog(t('reject'), <RejectForm orderId={order.id} />)}
    >
      {t('reject')}
    </Button>
  );
  return (
    <>
      <PageHeader
        title={t('order', { reference: order.reference })}
        description={isOwn && t('own')}
        actions={order.status === 'pending' && !isOwn && reject}
      />
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
        <Section>
          <Facts
            facts={[
              [
                commonTexts.t('status'),
                <StateBadge key="status" state={order.status} names={orderStatusNames} />,
              ],
              [word('package'), `${name}, ${word('forMonths', { count: order.months })}`],
              [word('business'), order.business_name ?? word('waiting')],
              [t('buyer'), order.user_email],
              [t('placed'), formatDateTime(order.created_at)],
              [t('paidAt'), order.paid_at && formatDateTime(order.paid_at)],
              [t('reason'), order.note],
            ]}
          />
          {order.status === 'paid' && (
            <Text size="sm" c="dimmed" mt="md">
              {t('refundHint')}
            </Text>
          )}
        </Section>
        {order.pay_token && <Checkout token={order.pay_token} />}
      </SimpleGrid>
    </>
  );
}

function OrderById({ id }: { id: string }) {
  const t = useTexts(membershipTexts);
  return (
    <>
      <BackLink to="/admin/orders">{t('orders')}</BackLink>
      <Found query={useQuery(orderQuery(id))}>{(order) => <OrderDetails order={order} />}</Found>
    </>
  );
}

export default function OrderPage() {
  return <ByIdInPath page={OrderById} />;
}
