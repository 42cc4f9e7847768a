import { Button } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { Link } from 'react-router';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { useRecentDays } from '@/shared/dates/recent-period';
import { useTexts } from '@/shared/i18n/texts';
import { reportTexts } from './texts';

/** Leads from a trade's own figures to its sales in the same period. */
export function ReportLink({ module }: { module: string }) {
  const t = useTexts(reportTexts);
  const { slug } = useWorkspace();
  const { from_day: from, to_day: to } = useRecentDays();
  if (!usePermissions().hasDuty('sales_report', module)) return null;
  return (
    <Button
      component={Link}
      to={`/w/${slug}/sales-report?${new URLSearchParams({ module, from, to })}`}
      variant="default"
      leftSection={<IconChartBar size={18} />}
    >
      {t('title')}
    </Button>
  );
}
