import { Group, Progress, SimpleGrid, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { formatDate } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { OrderList } from '../../memberships/OrderList';
import { PackageCards } from '../../memberships/PackageCards';
import { membershipTexts } from '../../memberships/texts';
import { planQuery } from './api';
import { Periods } from './Periods';
import { planTexts } from './texts';

function Usage({ label, used, limit }: { label: string; used: number; limit: number }) {
  return (
    <>
      <Group justify="space-between" mt="sm" mb={4}>
        <Text size="sm">{label}</Text>
        <Text size="sm" fw={600}>
          {used} / {limit}
        </Text>
      </Group>
      <Progress aria-label={label} value={Math.min((100 * used) / Math.max(limit, 1), 100)} />
    </>
  );
}

export default function MembershipPage() {
  const t = useTexts(planTexts);
  const locale = useLocale();
  const { id, time_zone } = useWorkspace();
  return (
    <>
      <PageHeader title={t('title')} />
      <Loaded query={useQuery(planQuery(id))}>
        {({ package: current, ends_at, photos, posts_this_month }) => (
          <>
            <SimpleGrid cols={{ base: 1, md: 2 }} mb="md">
              <Section
                title={t('current', { name: current[`name_${locale}`] })}
                description={
                  ends_at ? t('until', { day: formatDate(ends_at, time_zone) }) : undefined
                }
              >
                <Usage label={t('photos')} used={photos} limit={current.max_photos} />
                <Usage
                  label={t('posts')}
                  used={posts_this_month}
                  limit={current.max_posts_per_month}
                />
              </Section>
              <Periods />
            </SimpleGrid>
            <PackageCards current={current} />
          </>
        )}
      </Loaded>
      <Title order={2} mt="xl" mb="sm">
        {membershipTexts.t('orders')}
      </Title>
      <OrderList party="business_id" id={id} />
    </>
  );
}
