import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { hoursTexts } from '@/shared/hours/texts';
import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { businessQuery } from './api';
import { HoursForm } from './HoursForm';
import { profileTexts } from './texts';

export default function HoursPage() {
  const t = useTexts(profileTexts);
  const business = useQuery(businessQuery(useWorkspace().id));
  return (
    <>
      <PageHeader title={hoursTexts.t('title')} description={t('hoursLead')} />
      <Section maw={780}>
        <Loaded query={business}>{(data) => <HoursForm business={data} />}</Loaded>
      </Section>
    </>
  );
}
