import { Button, Group } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import type { Passbook } from '../books/api';
import { passbookTexts } from '../books/texts';
import { useDesk } from '../use-desk';
import { serveRequest, takeRequestBack } from './api';
import { useObstacle } from './Obstacle';
import { PayoutForm } from './PayoutForm';
import { counterTexts } from './texts';
import { useOpenSlip } from './use-show-slip';
import { VoidForm } from './VoidForm';

/** What the reader can do about a book's place in the queue. */
export function RequestButtons({ book }: { book: Passbook }) {
  const t = useTexts(counterTexts);
  const { may } = useDesk();
  const openSlip = useOpenSlip();
  const { id: book_id, request, requested_at, opening_amount, depositor_name } = book;
  const obstacle = useObstacle(book);
  if (!request || !requested_at) return null;
  if (obstacle)
    return (
      may('books.delete') && (
        <Button
          variant="default"
          aria-haspopup="dialog"
          onClick={() => openDialog(passbookTexts.t('voidBook'), <VoidForm book={book} />)}
        >
          {passbookTexts.t('voidBook')}
        </Button>
      )
    );

  const { permission, label, onClick } = {
    open: {
      permission: 'transactions.deposit' as const,
      label: t('take'),
      onClick: () =>
        confirmAction({
          title: t('take'),
          message: t('takeMessage', {
            amount: formatMoney(opening_amount),
            name: depositor_name ?? '',
          }),
          action: () => serveRequest({ book_id, request }).then(openSlip),
          done: t('taken'),
        }),
    },
    close: {
      permission: 'transactions.withdraw' as const,
      label: t('payOut'),
      onClick: () =>
        openDialog(passbookTexts.t('close'), <PayoutForm book={book} action="serve" />),
    },
    void: {
      permission: 'transactions.reverse' as const,
      label: t('handBack'),
      onClick: () => openDialog(t('handBack'), <VoidForm book={book} />),
    },
  }[request];
  const takeBack = () =>
    confirmAction({
      title: t('withdrawRequest'),
      message: t('withdrawMessage'),
      action: () => takeRequestBack({ book_id, seen_requested_at: requested_at }),
      done: t('withdrawn'),
    });

  return (
    <Group gap="xs" justify="flex-end">
      {may(permission) && <Button onClick={onClick}>{label}</Button>}
      {request !== 'open' && may(request === 'close' ? 'books.close' : 'books.delete') && (
        <Button variant="default" onClick={takeBack}>
          {t('withdrawRequest')}
        </Button>
      )}
    </Group>
  );
}
