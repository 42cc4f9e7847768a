import { Code, Stack, Text } from '@mantine/core';
import { z } from 'zod/mini';
import { formatDateTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { BusinessName } from '../businesses/BusinessName';
import { toolTexts } from './texts';

export const failingJobSchema = z.object({
  id: z.number(),
  name_vi: z.string(),
  name_en: z.string(),
  business_name: z.nullable(z.string()),
  since: z.string(),
  error: z.string(),
});
export type FailingJob = z.infer<typeof failingJobSchema>;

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
