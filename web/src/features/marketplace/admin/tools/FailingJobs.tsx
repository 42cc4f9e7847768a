import { Code, Stack, Text } from '@mantine/core';
import { formatDateTime } from '../../../../shared/format/time';
import { useLocale } from '../../../../shared/i18n/i18n';
import { useTexts } from '../../../../shared/i18n/texts';
import { BusinessName } from '../businesses/BusinessName';
import { toolTexts } from './texts';

export interface FailingJob {
  id: number;
  name_vi: string;
  name_en: string;
  business_name: string | null;
  since: string;
  error: string;
}

export function FailingJobs({ jobs }: { jobs: FailingJob[] }) {
  const t = useTexts(toolTexts);
  const locale = useLocale();
  return jobs.map((job) => (
    <Stack key={job.id} gap={2} mb="md">
      <Text fw={600}>{job[`name_${locale}`]}</Text>
      <Text size="sm" c="dimmed">
        {job.business_name ? <BusinessName name={job.business_name} /> : t('platform')} ·{' '}
        {t('failingSince', { time: formatDateTime(job.since) })}
      </Text>
      <Code style={{ overflowWrap: 'anywhere' }}>{job.error}</Code>
    </Stack>
  ));
}
