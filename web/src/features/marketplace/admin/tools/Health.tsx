import { Alert, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { supabase } from '../../../../shared/data/supabase';
import { unwrap } from '../../../../shared/data/unwrap';
import { formatAmount } from '../../../../shared/format/money';
import { formatDateTime } from '../../../../shared/format/time';
import { useTexts } from '../../../../shared/i18n/texts';
import { Facts } from '../../../../shared/ui/Facts';
import { Section } from '../../../../shared/ui/Section';
import { Loaded } from '../../../../shared/ui/states';
import { type FailingJob, FailingJobs } from './FailingJobs';
import { toolTexts } from './texts';

interface Report {
  now: string;
  upkeep_ran_at: string | null;
  failing_jobs: FailingJob[];
  files_to_remove: number;
  mail: {
    queued: number;
    retrying: number;
    failed: number;
    sent_last_day: number;
    oldest_queued_at: string | null;
  };
}

const stalledAfterMs = 5 * 60_000;

export function Health() {
  const t = useTexts(toolTexts);
  const health = useQuery({
    queryKey: ['health'],
    queryFn: async () => (await unwrap(supabase.rpc('platform_health'))) as unknown as Report,
    refetchInterval: 10_000,
  });
  const verdict = (isFine: boolean, trouble: string) => (
    <Alert color={isFine ? 'jade' : 'red'} role="status" mb="sm" py="xs">
      {isFine ? t('fine') : trouble}
    </Alert>
  );
  return (
    <Loaded query={health}>
      {({ now, upkeep_ran_at: ranAt, failing_jobs, files_to_remove, mail }) => (
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <Section title={t('upkeep')}>
            {ranAt !== null && Date.parse(now) - Date.parse(ranAt) < stalledAfterMs
              ? verdict(failing_jobs.length === 0, t('failing'))
              : verdict(false, t('stalled'))}
            <FailingJobs jobs={failing_jobs} />
            <Facts
              facts={[
                [t('lastRun'), ranAt ? formatDateTime(ranAt) : t('never')],
                [t('files'), formatAmount(files_to_remove)],
              ]}
            />
          </Section>
          <Section title={t('mail')}>
            {verdict(mail.retrying + mail.failed === 0, t('troubled'))}
            <Facts
              facts={[
                [t('queued'), formatAmount(mail.queued)],
                [t('oldest'), mail.oldest_queued_at && formatDateTime(mail.oldest_queued_at)],
                [t('retrying'), formatAmount(mail.retrying)],
                [t('failed'), formatAmount(mail.failed)],
                [t('sent'), formatAmount(mail.sent_last_day)],
              ]}
            />
          </Section>
        </SimpleGrid>
      )}
    </Loaded>
  );
}
