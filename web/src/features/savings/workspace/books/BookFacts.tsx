import { useQuery } from '@tanstack/react-query';
import { formatMoney } from '../../../../shared/format/money';
import { formatDay } from '../../../../shared/format/time';
import { useTexts } from '../../../../shared/i18n/texts';
import { Facts } from '../../../../shared/ui/Facts';
import { savingsOfferQuery } from '../terms/api';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { type Passbook, typeOfBook } from './api';
import { passbookTexts } from './texts';

export function BookFacts({ book }: { book: Passbook }) {
  const t = useTexts(passbookTexts);
  const word = useTexts(savingsTexts);
  const { id, may, typeName, rateName } = useDesk();
  const { data: offer } = useQuery({ ...savingsOfferQuery(id), enabled: may('types.read') });
  const percent =
    book.term_percent ?? offer?.types.find((type) => type.id === book.type_id)?.percent;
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
        [t(book.term_months > 0 ? 'maturesOn' : 'nextInterest'), isOpen && day(book.period_end)],
        [t('closedOn'), day(book.closed_on)],
        [word('branch'), book.branch_name],
        [t('voidReason'), book.void_reason],
      ]}
    />
  );
}
