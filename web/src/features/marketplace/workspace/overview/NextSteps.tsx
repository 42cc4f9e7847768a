import { useWorkspace } from '@/shared/access/use-permissions';
import { asPeriods } from '@/shared/hours/hours';
import { useTexts } from '@/shared/i18n/texts';
import { tradesAmong } from '@/shared/routing/trades';
import type { Business } from '../profile/api';
import { Checklist } from './Checklist';
import { overviewTexts } from './texts';

interface Props {
  business: Business;
  hasServices: boolean;
  hasPhotos: boolean;
}

/** What a listing still lacks. A trade has first steps of its own for what it sells. */
export function NextSteps({ business, hasServices, hasPhotos }: Props) {
  const t = useTexts(overviewTexts);
  const hasTrade = tradesAmong(useWorkspace().modules).length > 0;
  const steps = [
    ...(hasTrade ? [] : [{ to: 'services', isDone: hasServices } as const]),
    { to: 'hours', isDone: asPeriods(business.opening_hours).length > 0 },
    { to: 'profile', isDone: business.description !== null },
    { to: 'gallery', isDone: hasPhotos },
  ] as const;
  return (
    <Checklist
      title={t('setUp')}
      steps={steps.map((step) => ({ ...step, title: t(step.to), why: t(`${step.to}.why`) }))}
    />
  );
}
