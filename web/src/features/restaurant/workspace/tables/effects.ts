import { formatDateTime } from '@/shared/format/time';
import { restaurantTexts } from '../../texts';
import { reservationsAt, type Table } from './api';
import { layoutTexts } from './texts';

const { t } = layoutTexts;
const mostNamed = 3;

type Layout = Pick<Table, 'seats' | 'area'>;

/** What fewer seats or another area mean for the parties that a table is kept for. */
export async function tableEffects(id: string, before: Layout, after: Layout, timeZone: string) {
  const [isCut, isMoved] = [after.seats < before.seats, after.area !== before.area];
  if (!isCut && !isMoved) return [];
  const ahead = await reservationsAt(id);

  function sentence(key: 'tooSmallFor' | 'movesWith', parties: typeof ahead) {
    if (parties.length === 0) return [];
    const named = parties
      .slice(0, mostNamed)
      .map(({ name, party_size: count, starts_at }) =>
        [name, restaurantTexts.t('people', { count }), formatDateTime(starts_at, timeZone)]
          .filter(Boolean)
          .join(', '),
      );
    const list = [...named, ...(parties.length > mostNamed ? ['…'] : [])].join('; ');
    return [t(key, { count: parties.length, list, area: after.area })];
  }
  return [
    ...sentence(
      'tooSmallFor',
      ahead.filter(({ party_size }) => isCut && party_size > after.seats),
    ),
    ...sentence('movesWith', isMoved ? ahead : []),
  ];
}
