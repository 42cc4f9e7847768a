import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { toAppError } from '@/shared/errors/to-app-error';
import { MoneyInput } from '@/shared/form/inputs';
import { formTexts } from '@/shared/form/texts';
import { useUnsaved } from '@/shared/form/unsaved';
import { formatAmount, formatMoney, parseMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { PriceLines } from '@/shared/ui/PriceLines';
import { useWrite } from '@/shared/ui/use-write';
import type { Passbook } from '../books/api';
import { passbookTexts } from '../books/texts';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { closeBook, type Payout, payoutQuery, serveRequest, withdrawFromBook } from './api';
import { counterTexts } from './texts';
import { useShowSlip } from './use-show-slip';
import { Working } from './Working';

interface Props {
  book: Passbook;
  /** `serve` pays a closing that waits in the queue. */
  action: 'withdraw' | 'close' | 'serve';
  /** What a withdrawal starts with. */
  suggested?: number;
}

/** Shows principal and interest, and pays only the total that it showed. */
export function PayoutForm({ book, action, suggested }: Props) {
  const t = useTexts(counterTexts);
  const showSlip = useShowSlip();
  const paysCash = useDesk().may('transactions.withdraw');
  const start = suggested ? formatAmount(suggested) : '';
  const [typed, setTyped] = useState(start);
  const element = useRef<HTMLDivElement>(null);
  const isPaid = useRef(false);
  useUnsaved(() => typed !== start && !isPaid.current && element.current);
  const [settled] = useDebouncedValue(typed, 250);
  const amount = action === 'withdraw' ? (parseMoney(settled) ?? undefined) : undefined;
  const quote = useQuery({
    ...payoutQuery(book.id, amount),
    enabled: action !== 'withdraw' || amount !== undefined,
  });

  const paying = useWrite({
    mutationFn({ principal, total }: Payout) {
      const common = { book_id: book.id, quoted: total };
      if (action === 'withdraw') return withdrawFromBook({ ...common, amount: principal });
      return action === 'close' ? closeBook(common) : serveRequest({ ...common, request: 'close' });
    },
    onSuccess(entryId) {
      isPaid.current = true;
      showSlip(entryId, paysCash ? t('paid') : passbookTexts.t('queued'));
    },
  });
  // After a lost answer the book may be closed already, and the same key must be able to ask again.
  const isRetry =
    paying.isError &&
    toAppError(paying.error).kind === 'offline' &&
    paying.variables.principal === (amount ?? book.balance);
  const payout = isRetry
    ? paying.variables
    : parseMoney(typed) === parseMoney(settled) && !quote.isError
      ? quote.data
      : undefined;
  const isTooSoon = quote.isError && toAppError(quote.error).key === 'savings_too_soon';

  return (
    <Stack ref={element}>
      {action === 'withdraw' && (
        <MoneyInput
          label={book.waiting_interest > 0 ? savingsTexts.t('amount') : t('principal')}
          description={t('available', { amount: formatMoney(book.balance) })}
          error={settled.trim() !== '' && amount === undefined && formTexts.t('badAmount')}
          data-autofocus
          value={typed}
          onChange={setTyped}
        />
      )}
      {payout && <Quote payout={payout} book={book} />}
      {!paysCash && (
        <Text size="sm" c="dimmed">
          {passbookTexts.t('queueHint')}
        </Text>
      )}
      <ErrorAlert
        error={paying.isPending || paying.isSuccess ? null : (paying.error ?? quote.error)}
      />
      {isTooSoon && book.withdrawable_on && (
        <Text size="sm">{t('withdrawableOn', { day: formatDay(book.withdrawable_on) })}</Text>
      )}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={closeDialog}>
          {commonTexts.t('cancel')}
        </Button>
        <Button
          disabled={!payout}
          loading={paying.isPending || quote.isLoading}
          onClick={() => payout && paying.mutate(payout)}
        >
          {!paysCash
            ? passbookTexts.t('sendToQueue')
            : payout
              ? t('pay', { amount: formatMoney(payout.total) })
              : t('payOut')}
        </Button>
      </Group>
    </Stack>
  );
}

function Quote({
  payout: { principal, interest, total, is_early, closes, working },
  book: { period_end: maturesOn, waiting_interest },
}: {
  payout: Payout;
  book: Passbook;
}) {
  const t = useTexts(counterTexts);
  return (
    <>
      {(is_early || closes) && (
        <Alert color={is_early ? 'yellow' : 'blue'}>
          {[
            is_early && maturesOn && t('early', { day: formatDay(maturesOn) }),
            t(closes ? 'closes' : 'restKeepsRate'),
          ]
            .filter(Boolean)
            .join(' ')}
        </Alert>
      )}
      <PriceLines
        lines={[
          [t(waiting_interest > 0 ? 'fromBalance' : 'principal'), principal],
          [savingsTexts.t('interest'), interest],
        ]}
        total={[t('toPay'), total]}
      />
      {waiting_interest > 0 && (
        <Text size="sm">
          {t('waitingFirst', { amount: formatMoney(Math.min(principal, waiting_interest)) })}
        </Text>
      )}
      <Working lines={working} />
    </>
  );
}
