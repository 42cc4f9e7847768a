import { useWorkspace } from '@/shared/access/use-permissions';
import { useSupportRights } from './use-support-rights';

/** The reader is an Admin who has the listing, and not the records that a support session would open. */
export function useNeedsSession() {
  const { is_platform, support_session, modules } = useWorkspace();
  const isOutside = is_platform && !support_session;
  const { givesAny } = useSupportRights(modules, isOutside);
  return isOutside && givesAny;
}
