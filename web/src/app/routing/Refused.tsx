import { use, useEffect, useEffectEvent, useRef } from 'react';
import { useLocation } from 'react-router';
import type { Requirement } from '../../shared/access/permissions';
import { reportRefusal } from '../../shared/access/report-refusal';
import { usePermissions, WorkspaceContext } from '../../shared/access/use-permissions';
import { supabase } from '../../shared/data/supabase';
import { Forbidden } from '../../shared/ui/DeadEnd';

/** The permissions that would have met a requirement, in a business with these trades. */
async function permissionsFor(needs: Requirement, trades: string[]): Promise<string[]> {
  if (needs === 'nothing') return [];
  if ('permission' in needs) return [needs.permission].flat();
  const { data } = await supabase
    .from('module_duties')
    .select('module, permission')
    .filter('duty', 'eq', needs.duty);
  const modules = needs.module ? [needs.module] : [...trades, 'core'];
  return modules.flatMap((module) => data?.find((row) => row.module === module)?.permission ?? []);
}

/** The 403 page, which also puts the attempt on record. */
export function Refused({ needs }: { needs: Requirement }) {
  const workspace = use(WorkspaceContext);
  const { can } = usePermissions();
  const { pathname } = useLocation();
  const reported = useRef<string>(undefined);

  const report = useEffectEvent(async () => {
    const missing = (await permissionsFor(needs, workspace?.modules ?? [])).find(
      (key) => !can(key),
    );
    if (missing) await reportRefusal(missing, workspace?.id);
  });
  useEffect(() => {
    if (reported.current !== pathname) report();
    reported.current = pathname;
  }, [pathname]);

  return <Forbidden />;
}
