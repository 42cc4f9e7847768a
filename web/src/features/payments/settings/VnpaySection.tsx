import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { LinkField } from '../checkout/LinkField';
import type { Payee } from '../payee';
import { connectSandbox, disconnectVnpay, ipnUrl, type Settings } from './api';
import { TerminalForm } from './TerminalForm';
import { settingsTexts } from './texts';

interface Props {
  payee: Payee;
  settings: Settings;
  timeZone: string;
}

export function VnpaySection({ payee, settings, timeZone }: Props) {
  const t = useTexts(settingsTexts);
  const code = settings?.vnpay_tmn_code ?? '';
  const sandbox = useAction(() => connectSandbox(payee), t('connected'));
  const edit = t(code ? 'replace' : 'connect');
  const confirmDisconnect = () =>
    confirmAction({
      title: t('disconnect'),
      message: t('disconnectAsk'),
      destructive: true,
      action: () => disconnectVnpay(payee),
      done: t('disconnected'),
    });

  return (
    <Section title="VNPay" description={t('vnpayLead')}>
      <Stack>
        <Group gap="xs">
          <Badge color={code ? 'jade' : 'gray'}>
            {code ? t('connectedAs', { code }) : t('notConnected')}
          </Badge>
          {settings?.vnpay_saved_at && (
            <Text size="sm" c="dimmed">
              {t('savedAt', { when: formatDateTime(settings.vnpay_saved_at, timeZone) })}
            </Text>
          )}
        </Group>
        <LinkField label={t('ipn')} description={t('ipnHint')} url={ipnUrl} />
        <Group gap="xs" justify="flex-end">
          {code && (
            <Button variant="default" onClick={confirmDisconnect}>
              {t('disconnect')}
            </Button>
          )}
          {!code && import.meta.env.VITE_DEMO && (
            <Button variant="light" loading={sandbox.isPending} onClick={() => sandbox.mutate()}>
              {t('sandbox')}
            </Button>
          )}
          <Button
            variant={code ? 'default' : 'filled'}
            aria-haspopup="dialog"
            onClick={() => openDialog(edit, <TerminalForm payee={payee} code={code} />)}
          >
            {edit}
          </Button>
        </Group>
      </Stack>
    </Section>
  );
}
