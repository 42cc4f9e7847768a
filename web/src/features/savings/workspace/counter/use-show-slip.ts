import { useNavigate } from 'react-router';
import { finishDialog } from '../../../../shared/ui/dialogs';
import { useDesk } from '../use-desk';

/** Ends a dialog that moved cash, at the slip that the depositor signs. */
export function useShowSlip() {
  const { base, may } = useDesk();
  const navigate = useNavigate();
  return (entryId: string | null, message: string) => {
    finishDialog(message);
    if (entryId && may('transactions.read')) navigate(`${base}/ledger/${entryId}`);
  };
}
