import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import type { Tables } from '../../../../shared/database.types';
import { useLocale } from '../../../../shared/i18n/i18n';
import { live } from '../../../../shared/live/live';

/** The JSON of `business_plan()`. */
interface Plan {
  package: Tables<'packages'>;
  photos: number;
  posts_this_month: number;
}

/** How much of one of the package's limits is used. Nothing until the answer arrives. */
export function useAllowance(of: 'photos' | 'posts') {
  const { id } = useWorkspace();
  const locale = useLocale();
  const { data: plan } = useQuery({
    queryKey: ['allowance', id],
    queryFn: async () =>
      (await unwrap(supabase.rpc('business_plan', { business_id: id }))) as unknown as Plan,
    ...live('membership'),
  });
  if (!plan) return undefined;
  const [used, max] =
    of === 'photos'
      ? [plan.photos, plan.package.max_photos]
      : [plan.posts_this_month, plan.package.max_posts_per_month];
  return { used, max, isFull: used >= max, name: plan.package[`name_${locale}`] };
}
