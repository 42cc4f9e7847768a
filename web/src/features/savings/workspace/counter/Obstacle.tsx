import { Text, type TextProps } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import type { Passbook } from '../books/api';
import { savingsOfferQuery } from '../terms/api';
import { useDesk } from '../use-desk';
import { counterTexts } from './texts';

/** Why a queued opening cannot be served under today's rules, if it cannot. */
export function useObstacle({ request, type_id, opening_amount }: Passbook) {
  const t = useTexts(counterTexts);
  const { id, may } = useDesk();
  const { data: offer } = useQuery({
    ...savingsOfferQuery(id),
    enabled: request === 'open' && may('types.read'),
  });
  if (request !== 'open' || !offer) return null;
  if (offer.types.some((type) => type.id === type_id && type.is_retired)) return t('typeRetired');
  return opening_amount < offer.min_opening
    ? t('belowMinimum', { amount: formatMoney(offer.min_opening) })
    : null;
}

export function Obstacle({ book, ...props }: { book: Passbook } & TextProps) {
  const obstacle = useObstacle(book);
  return (
    obstacle && (
      <Text size="sm" {...props}>
        {obstacle}
      </Text>
    )
  );
}
