import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { useLocale } from '@/shared/i18n/i18n';
import type { Trade } from '@/shared/routing/manifest';
import { Checklist } from './Checklist';

/** From a trade that was just switched on to its first sale, which ends the list for good. */
export function TradeSteps({ trade }: { trade: Trade }) {
  const locale = useLocale();
  const { id } = useWorkspace();
  const { meets } = usePermissions();
  const { data: guide } = useQuery({
    queryKey: ['first-steps', id, trade.module],
    async queryFn() {
      const { title, needs, steps } = (await trade.firstSteps()).default;
      if (!meets(needs) || (await steps.at(-1)?.isDone(id))) return null;
      const checked = steps.map(async (step) => ({ ...step, isDone: await step.isDone(id) }));
      return { title, steps: await Promise.all(checked) };
    },
  });
  if (!guide) return null;
  return (
    <Checklist
      title={guide.title[locale]}
      steps={guide.steps.map((step) => ({
        ...step,
        title: step.title[locale],
        why: step.why[locale],
      }))}
    />
  );
}
