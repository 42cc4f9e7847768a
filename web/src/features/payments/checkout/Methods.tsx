import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { IconCash, IconCreditCard, IconFlask, IconQrcode } from '@tabler/icons-react';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { methodNames } from '../names';
import { describeVnpayAmounts } from '../vnpay-amounts';
import type { Bill } from './api';
import { CashForm } from './CashForm';
import { SimulateForm, VnpayForm } from './forms';
import { Transfer } from './Transfer';
import { checkoutTexts } from './texts';
import type { Choice } from './use-choice';

const ways = {
  cash: { icon: IconCash, panel: CashForm },
  transfer: { icon: IconQrcode, panel: Transfer },
  vnpay: { icon: IconCreditCard, panel: VnpayForm },
  simulated: { icon: IconFlask, panel: SimulateForm },
};

export function Methods({ bill, choice }: { bill: Bill; choice: Choice }) {
  const t = useTexts(checkoutTexts);
  const locale = useLocale();
  const { offered, method: current, choose } = choice;
  const whyNoVnpay =
    bill.vnpay_amounts && !offered.includes('vnpay') && describeVnpayAmounts(bill.vnpay_amounts);
  if (!current) {
    return (
      <Alert color="gray" mt="md">
        {whyNoVnpay} {t('noMethod')}
      </Alert>
    );
  }

  const Panel = ways[current].panel;
  return (
    <Stack mt="lg">
      <Group role="group" aria-label={t('method')} gap={6}>
        {offered.map((method) => {
          const WayIcon = ways[method].icon;
          return (
            <Button
              key={method}
              h={68}
              px={6}
              flex={offered.length > 3 ? '1 0 40%' : '1 0 0'}
              miw="fit-content"
              radius="md"
              fw={500}
              variant={method === current ? 'light' : 'default'}
              bd={method === current ? '2px solid var(--mantine-primary-color-filled)' : undefined}
              aria-pressed={method === current}
              onClick={() => choose(method)}
            >
              <Stack component="span" gap={4} align="center" lh={1.3} fz={13}>
                <WayIcon size={22} stroke={1.6} />
                {methodNames[method][locale]}
              </Stack>
            </Button>
          );
        })}
      </Group>
      {whyNoVnpay && (
        <Text size="sm" c="dimmed">
          {whyNoVnpay}
        </Text>
      )}
      {/* Keyed, so that what was typed for one part is not left standing for the next. */}
      <Panel key={bill.paid} bill={bill} choice={choice} />
    </Stack>
  );
}
