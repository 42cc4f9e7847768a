import type { Tables } from '@/shared/database.types';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import type { RowsProps } from '@/shared/list/columns';
import { BalanceNote } from '../../BalanceNote';
import { LinkCell } from '../../LinkCell';
import { StateBadge } from '../../StateBadge';
import { standingNames, standingOf } from '../../standing';
import { chargeTexts } from '../charges/texts';

type Bill = Tables<'bill_balances'>;

export function billColumns(
  timeZone: string,
  pathOf: (bill: Bill) => string,
): RowsProps<Bill>['columns'] {
  const { t } = chargeTexts;
  return [
    {
      header: t('description'),
      cell: (row) => (
        <LinkCell
          to={pathOf(row)}
          title={row.description}
          detail={formatDateTime(row.created_at, timeZone)}
        />
      ),
    },
    {
      header: commonTexts.t('status'),
      cell: (row) =>
        row.state && (
          <>
            <StateBadge state={standingOf({ ...row, state: row.state })} names={standingNames} />
            <BalanceNote {...row} />
          </>
        ),
    },
    {
      header: t('amount'),
      align: 'right',
      cell: (row) => formatMoney(row.total || row.amount),
    },
  ];
}
