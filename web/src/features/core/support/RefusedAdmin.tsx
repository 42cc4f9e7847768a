import type { Requirement } from '@/shared/access/permissions';
import { useWorkspace } from '@/shared/access/use-permissions';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { DeadEnd, Forbidden } from '@/shared/ui/DeadEnd';
import { Loading } from '@/shared/ui/states';
import { OpenSessionButton } from './open-session';
import { supportSessionTexts } from './texts';
import { useSupportRights } from './use-support-rights';

/** The 403 page of an Admin with no session, which offers one where that would open the page. */
export default function RefusedAdmin({ needs }: { needs: Requirement }) {
  const t = useTexts(supportSessionTexts);
  const { isPending, meets } = useSupportRights(useWorkspace().modules);
  if (isPending) return <Loading />;
  if (!meets(needs)) return <Forbidden />;
  return (
    <DeadEnd
      status={403}
      title={commonTexts.t('forbidden.title')}
      hint={t('needed')}
      action={<OpenSessionButton />}
    />
  );
}
