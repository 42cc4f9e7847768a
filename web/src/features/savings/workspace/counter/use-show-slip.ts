import { useNavigate } from 'react-router';
import { finishDialog } from '@/shared/ui/dialogs';
import { useDesk } from '../use-desk';

/** Goes to the slip that the depositor signs, if the reader may see it. */
export function useOpenSlip() {
  const { base, may } = useDesk();
  const navigate = useNavigate();
  return (entryId: string | null) => {
    if (entryId && may('transactions.read')) navigate(`${base}/ledger/${entryId}`);
  };
}

/** Ends a dialog that moved cash, at its slip. */
export function useShowSlip() {
  const openSlip = useOpenSlip();
  return (entryId: string | null, message: string) => {
    finishDialog(message);
    openSlip(entryId);
  };
}
