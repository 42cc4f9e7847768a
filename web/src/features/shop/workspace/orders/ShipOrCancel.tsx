import { Button, Group, Stack, Text } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { orderTexts } from '../../orders/texts';
import { staffOrderTexts } from './texts';

interface Props {
  ship: () => void;
  /** False for someone who may not cancel. */
  cancel: (() => void) | false;
}

/** Asked before an order that was refunded in full leaves the shop. Each answer opens its own dialog. */
export function ShipOrCancel({ ship, cancel }: Props) {
  const t = useTexts(staffOrderTexts);
  const instead = (open: () => void) => () => {
    closeDialog();
    open();
  };
  return (
    <Stack>
      <Text>{t(cancel ? 'refundedAsk' : 'refundedAskOthers')}</Text>
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={instead(ship)}>
          {t('shipFree')}
        </Button>
        {cancel && (
          <Button color="red" onClick={instead(cancel)} data-autofocus>
            {orderTexts.t('cancel')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}
