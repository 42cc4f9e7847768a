import { Button, Group } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { openDialog } from '@/shared/ui/dialogs';
import type { Bill } from '../checkout/api';
import { RecordForm } from './RecordForm';
import { actionTexts } from './texts';
import { WriteOffForm } from './WriteOffForm';

const dutyToRecord = { transfer: 'payments_capture', cash: 'payments_collect' } as const;

const quiet = { variant: 'subtle', size: 'compact-sm', 'aria-haspopup': 'dialog' } as const;

/** What staff seldom need of a bill. */
export function BillActions({ bill }: { bill: Bill }) {
  const t = useTexts(actionTexts);
  const [method, ...others] = (['transfer', 'cash'] as const).filter((one) =>
    bill.duties.includes(dutyToRecord[one]),
  );
  const mayWriteOff = bill.due > 0 && bill.duties.includes('payments_refund');
  if (!method && !mayWriteOff) return null;
  return (
    <Group gap="xs" justify="center" mt="md">
      {method && (
        <Button
          {...quiet}
          onClick={() =>
            openDialog(t('recordTitle'), <RecordForm bill={bill} methods={[method, ...others]} />)
          }
        >
          {t('recordTitle')}
        </Button>
      )}
      {mayWriteOff && (
        <Button {...quiet} onClick={() => openDialog(t('writeOff'), <WriteOffForm bill={bill} />)}>
          {t('writeOff')}
        </Button>
      )}
    </Group>
  );
}
