import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useLocale } from '@/shared/i18n/i18n';
import { planQuery } from '../membership/api';

/** How much of one of the package's limits is used. Nothing until the answer arrives. */
export function useAllowance(of: 'photos' | 'posts') {
  const { id } = useWorkspace();
  const locale = useLocale();
  const { data: plan } = useQuery(planQuery(id));
  if (!plan) return undefined;
  const [used, max] =
    of === 'photos'
      ? [plan.photos, plan.package.max_photos]
      : [plan.posts_this_month, plan.package.max_posts_per_month];
  return { used, max, isFull: used >= max, name: plan.package[`name_${locale}`] };
}
