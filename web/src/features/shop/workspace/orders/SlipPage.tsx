import { Divider, Group, Paper, SimpleGrid, Stack, Table, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ByIdInPath } from '@/features/payments/ByIdInPath';
import { useFormatAddress } from '@/shared/address/address';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { formatMoney } from '@/shared/format/money';
import { formatPhone } from '@/shared/format/phone';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { PrintButton } from '@/shared/ui/PrintButton';
import printed from '@/shared/ui/print.module.css';
import { awaitsPayment, orderQuery, type WholeOrder } from '../../orders/api';
import { Recipient } from '../../orders/sections';
import { orderTexts } from '../../orders/texts';
import { useShop } from '../use-shop';
import { staffOrderTexts } from './texts';

export default function SlipPage() {
  return <ByIdInPath page={SlipById} />;
}

function SlipById({ id }: { id: string }) {
  const t = useTexts(staffOrderTexts);
  const { id: business_id, home } = useShop();
  return (
    <Found query={useQuery(orderQuery(id, { business_id }))}>
      {(order) => (
        <>
          <BackLink to={`${home}/orders/${id}`}>{orderTexts.t('order', order)}</BackLink>
          <PageHeader title={t('slip')} actions={<PrintButton />} />
          <Slip order={order} />
        </>
      )}
    </Found>
  );
}

/** It has no prices, since the parcel may be a gift: only what the courier is to collect. */
function Slip({ order }: { order: WholeOrder }) {
  const t = useTexts(staffOrderTexts);
  const { id, name, time_zone } = useShop();
  const formatAddress = useFormatAddress();
  const { data: sender } = useQuery({
    queryKey: ['shop-sender', id],
    queryFn: () =>
      unwrap(
        supabase
          .from('businesses')
          .select('phone, street, ward, province_code')
          .eq('id', id)
          .single(),
      ),
  });
  const { due } = order;
  const toCollect = due > 0 ? `${t('collect')}: ${formatMoney(due)}` : t('nothingToCollect');
  return (
    <Paper withBorder p={{ base: 'md', sm: 'xl' }} maw={680} className={printed.only}>
      <Stack>
        <Group justify="space-between">
          <Text fw={700} fz="xl">
            {order.reference}
          </Text>
          <Text>{formatDate(order.created_at, time_zone)}</Text>
        </Group>
        <Divider />
        <SimpleGrid cols={2}>
          <Stack gap={2}>
            <Text size="sm" c="dimmed">
              {t('sender')}
            </Text>
            <Text fw={600}>{name}</Text>
            <Text>{sender && formatPhone(sender.phone)}</Text>
            <Text>{sender && formatAddress(sender)}</Text>
          </Stack>
          <Stack gap={2}>
            <Text size="sm" c="dimmed">
              {t('recipient')}
            </Text>
            <Recipient order={order} />
          </Stack>
        </SimpleGrid>
        <Table
          withTableBorder
          data={{
            head: [orderTexts.t('items'), 'SKU', t('quantity')],
            body: order.lines.map((line) => [
              [line.name, line.label].filter(Boolean).join(', '),
              <span key="sku" style={{ whiteSpace: 'nowrap' }}>
                {line.sku}
              </span>,
              line.quantity,
            ]),
          }}
        />
        <Text fw={700} fz="xl" ta="right">
          {awaitsPayment(order) ? t('doNotSend') : toCollect}
        </Text>
      </Stack>
    </Paper>
  );
}
