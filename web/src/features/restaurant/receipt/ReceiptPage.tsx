import { Button, Container, Divider, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from 'react-router';
import { formatPhone } from '@/shared/format/phone';
import { formatDateTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Found } from '@/shared/ui/Found';
import { PrintButton } from '@/shared/ui/PrintButton';
import print from '@/shared/ui/print.module.css';
import { Loaded } from '@/shared/ui/states';
import { usePageTitle } from '@/shared/ui/use-page-title';
import { ByIdInPath } from '../../payments/ByIdInPath';
import { billQuery } from '../../payments/checkout/api';
import { changeOf } from '../../payments/checkout/cash';
import { MoneyLine } from '../../payments/checkout/Line';
import { checkoutTexts } from '../../payments/checkout/texts';
import { methodNames } from '../../payments/names';
import { payTexts } from '../../payments/pay/texts';
import { type MealBill, mealBillQuery } from '../meal/api';
import { BillLines } from '../meal/BillLines';
import { mealTexts } from '../meal/texts';
import printed from '../Printed.module.css';
import { orderCode } from '../states';
import { restaurantTexts } from '../texts';

function Payments({ token }: { token: string }) {
  const t = useTexts(checkoutTexts);
  const locale = useLocale();
  return (
    <Loaded query={useQuery(billQuery(token))}>
      {({ payments }) =>
        payments
          .filter(({ status }) => status === 'captured')
          .map((payment) => (
            <div key={payment.id}>
              <MoneyLine label={methodNames[payment.method][locale]} amount={payment.amount} />
              <MoneyLine
                label={t('tendered')}
                amount={changeOf(payment) && (payment.tendered ?? 0)}
              />
              <MoneyLine label={t('change')} amount={changeOf(payment)} />
              <MoneyLine label={t('refunded')} amount={payment.refunded} />
              {payment.method === 'simulated' && <Text fw={700}>{payTexts.t('simulated')}</Text>}
            </div>
          ))
      }
    </Loaded>
  );
}

function Slip({ bill }: { bill: MealBill }) {
  const t = useTexts(mealTexts);
  const title = t(bill.due > 0 ? 'provisional' : 'receipt');
  const codes = bill.orders
    .filter(({ status }) => status !== 'cancelled')
    .map(({ number }) => orderCode(number));
  usePageTitle(title);
  return (
    <Paper component="article" withBorder radius="sm" className={`${print.only} ${printed.slip}`}>
      <Stack gap={2} ta="center">
        <Text fw={700}>{bill.business}</Text>
        <Text size="xs">{`${bill.branch} · ${formatPhone(bill.phone)}`}</Text>
        <Text size="xs">{bill.address}</Text>
        <Title size="h3" mt="xs">
          {title}
        </Title>
        <Text size="sm">
          {restaurantTexts.t('tableNamed', { table: bill.table })} ·{' '}
          {formatDateTime(bill.opened_at, bill.time_zone)}
        </Text>
        <Text size="xs">{codes.join(' ')}</Text>
      </Stack>
      <Divider variant="dashed" my="xs" />
      <Stack gap={6}>
        <BillLines bill={bill} />
        {bill.pay_token && <Payments token={bill.pay_token} />}
      </Stack>
      <Divider variant="dashed" my="xs" />
      <Text size="xs" ta="center">
        {payTexts.t('notInvoice')}
      </Text>
    </Paper>
  );
}

function Receipt({ id }: { id: string }) {
  const t = useTexts(payTexts);
  const navigate = useNavigate();
  const cameFromApp = useLocation().key !== 'default';
  return (
    <Container size={340} pt="lg" pb={64}>
      <Group grow mb="md">
        {cameFromApp && (
          <Button variant="default" onClick={() => navigate(-1)}>
            {t('back')}
          </Button>
        )}
        <PrintButton />
      </Group>
      <Found query={useQuery(mealBillQuery(id))}>{(bill) => <Slip bill={bill} />}</Found>
    </Container>
  );
}

/** An itemised slip for 80 mm paper, for the till and for the party. */
export default function ReceiptPage() {
  return <ByIdInPath page={Receipt} />;
}
