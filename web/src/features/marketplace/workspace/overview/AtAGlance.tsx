import { SimpleGrid, Text } from '@mantine/core';
import type { Page } from '@/shared/data/paging';
import { HoursTable } from '@/shared/hours/HoursTable';
import { asPeriods } from '@/shared/hours/hours';
import { hoursTexts } from '@/shared/hours/texts';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { PriceList } from '../../business/PriceList';
import type { Business } from '../profile/api';
import type { Service } from '../services/api';
import { overviewTexts } from './texts';

const servicesShown = 3;

interface Props {
  business: Business;
  published: Page<Service>;
}

/** What customers are told today. */
export function AtAGlance({ business, published: { rows, total } }: Props) {
  const t = useTexts(overviewTexts);
  const periods = asPeriods(business.opening_hours);
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      {total > 0 && (
        <Section title={t('published', { count: total })}>
          <PriceList services={rows.slice(0, servicesShown)} />
          {total > servicesShown && (
            <Text size="sm" c="dimmed" mt="md">
              {t('more', { count: total - servicesShown })}
            </Text>
          )}
        </Section>
      )}
      {periods.length > 0 && (
        <Section title={hoursTexts.t('title')}>
          <HoursTable periods={periods} timeZone={business.time_zone} />
        </Section>
      )}
    </SimpleGrid>
  );
}
