import { useQuery } from '@tanstack/react-query';
import { formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { Facts } from '@/shared/ui/Facts';
import { savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { hasMaturity, type Passbook, typeOfBook } from './api';
import { passbookTexts } from './texts';

export function BookFacts({ book }: { book: Passbook }) {
  const t = useTexts(passbookTexts);
  const word = useTexts(savingsTexts);
  const { id, may, typeName, rateName } = useDesk();
  const { data: offer } = useQuery({ ...savingsOfferQuery(id), enabled: may('types.read') });
  const percent = book.term_percent ?? offer?.types.find((type) => type.term_months === 0)?.percent;
  const day = (date: string | null) => date && formatDay(date);
  const isOpen = book.status === 'open';
  return (
    <Facts
      facts={[
        [word('depositor'), book.depositor_name],
        [word('citizenId'), book.citizen_id],
        [word('type'), typeName(typeOfBook(book))],
        [word('rate'), isOpen && percent !== undefined && rateName(percent)],
        [t('openingAmount'), book.status === 'unfunded' && formatMoney(book.opening_amount)],
        [t('openedOn'), day(book.opened_on)],
        [t('stopped'), day(book.stopped_on)],
        [t(hasMaturity(book) ? 'maturesOn' : 'nextInterest'), isOpen && day(book.period_end)],
        [t('onMaturity'), hasMaturity(book) && t(book.on_maturity)],
        [t('waitingInterest'), book.waiting_interest > 0 && formatMoney(book.waiting_interest)],
        [t('closedOn'), day(book.closed_on)],
        [word('branch'), book.branch_name],
        [t('voidReason'), book.void_reason],
      ]}
    />
  );
}
