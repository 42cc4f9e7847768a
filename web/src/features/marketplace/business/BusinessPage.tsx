import { Container, Flex, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { HoursTable } from '../../../shared/hours/HoursTable';
import { asPeriods } from '../../../shared/hours/hours';
import { hoursTexts } from '../../../shared/hours/texts';
import { useTexts } from '../../../shared/i18n/texts';
import { NotFound } from '../../../shared/ui/DeadEnd';
import { Section } from '../../../shared/ui/Section';
import { Loaded } from '../../../shared/ui/states';
import { usePageTitle } from '../../../shared/ui/use-page-title';
import { type PublicBusiness, publicBusinessQuery } from './api';
import { BusinessHeader } from './BusinessHeader';
import { Contact } from './Contact';
import { PriceList } from './PriceList';
import { businessTexts } from './texts';

export default function BusinessPage() {
  const { slug = '' } = useParams();
  const business = useQuery(publicBusinessQuery(slug));
  return (
    <Loaded query={business}>
      {(data) => (data ? <Business business={data} /> : <NotFound />)}
    </Loaded>
  );
}

function Business({ business }: { business: PublicBusiness }) {
  const t = useTexts(businessTexts);
  usePageTitle(business.name);
  return (
    <Container size="lg" pt="lg" pb={64}>
      <BusinessHeader business={business} />
      <Flex direction={{ base: 'column', md: 'row' }} gap="lg" mt="xl">
        <Stack flex={1} miw={0} gap="lg">
          {business.description && (
            <Section title={t('about')}>
              <Text style={{ whiteSpace: 'pre-line' }}>{business.description}</Text>
            </Section>
          )}
          <Section title={t('services')}>
            <PriceList services={business.services} />
          </Section>
        </Stack>
        <Stack w={{ md: 356 }} gap="lg">
          <Section title={hoursTexts.t('title')}>
            <HoursTable periods={asPeriods(business.opening_hours)} timeZone={business.time_zone} />
          </Section>
          <Section title={t('contact')}>
            <Contact business={business} />
          </Section>
        </Stack>
      </Flex>
    </Container>
  );
}
