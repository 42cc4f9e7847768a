import { toAppError } from '@/shared/errors/to-app-error';
import { openDialog } from '@/shared/ui/dialogs';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { checkoutTexts } from './texts';

/**
 * Someone else's payment replaces the form, error and all, and that looks just like success.
 * A dialog outlives it.
 */
export function tellIfOvertaken(error: unknown): never {
  if (toAppError(error).key === 'paid_meanwhile')
    openDialog(checkoutTexts.t('notRecorded'), <ErrorAlert error={error} />);
  throw error;
}
