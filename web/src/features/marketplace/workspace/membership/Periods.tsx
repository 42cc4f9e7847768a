import { Text, Timeline } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { formatDate } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { periodsQuery } from './api';
import { planTexts } from './texts';

export function Periods() {
  const t = useTexts(planTexts);
  const locale = useLocale();
  const { id, time_zone } = useWorkspace();
  return (
    <Section title={t('periods')}>
      <Loaded query={useQuery(periodsQuery(id))}>
        {(periods) => (
          <>
            <Timeline active={0} bulletSize={14} lineWidth={2} mb={periods.length && 'md'}>
              {periods.map(({ id, order_id, starts_at, ends_at, packages }) => {
                const name = packages[`name_${locale}`];
                return (
                  <Timeline.Item key={id} title={order_id ? name : t('trial', { name })}>
                    <Text size="sm" c="dimmed">
                      {formatDate(starts_at, time_zone)} – {formatDate(ends_at, time_zone)}
                    </Text>
                  </Timeline.Item>
                );
              })}
            </Timeline>
            <Text size="sm" c="dimmed">
              {t(periods.length > 0 ? 'afterwards' : 'noPeriods')}
            </Text>
          </>
        )}
      </Loaded>
    </Section>
  );
}
