import { supabase } from '../data/supabase';
import type { AppError } from '../errors/app-error';

let openBusinessId: string | undefined;

/** The workspace names its business here, because a failed request does not know where it was made. */
export function reportRefusalsTo(businessId: string) {
  openBusinessId = businessId;
  return () => {
    openBusinessId = undefined;
  };
}

/** A refusal rolls back its own record, so the page reports it. Nothing depends on this arriving. */
export async function reportRefusal(permission: string, businessId = openBusinessId) {
  await supabase.rpc('report_refusal', {
    permission,
    action: window.location.pathname,
    business_id: businessId,
  });
}

/** Edge Functions record their own refusals, and their errors have no `hint`. */
export function reportIfDenied({ key, cause }: AppError) {
  const { details, hint }: Record<string, unknown> = Object(cause);
  if (key === 'permission_denied' && hint !== undefined && details) reportRefusal(String(details));
}
