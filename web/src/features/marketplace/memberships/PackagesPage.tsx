import { Container } from '@mantine/core';
import { ModalsProvider } from '@mantine/modals';
import { useTexts } from '../../../shared/i18n/texts';
import { PageHeader } from '../../../shared/ui/PageHeader';
import { PackageCards } from './PackageCards';
import { membershipTexts } from './texts';

export default function PackagesPage() {
  const t = useTexts(membershipTexts);
  return (
    <Container size="lg" pt="xl" pb={64}>
      <PageHeader title={t('title')} description={t('lead')} />
      <ModalsProvider>
        <PackageCards />
      </ModalsProvider>
    </Container>
  );
}
