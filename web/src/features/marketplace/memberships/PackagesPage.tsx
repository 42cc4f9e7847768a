import { Container } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { LazyDialogs } from '@/shared/ui/dialog-host';
import { PageHeader } from '@/shared/ui/PageHeader';
import { PackageCards } from './PackageCards';
import { membershipTexts } from './texts';

export default function PackagesPage() {
  const t = useTexts(membershipTexts);
  return (
    <Container size="lg" pt="xl" pb={64}>
      <PageHeader title={t('title')} description={t('lead')} />
      <LazyDialogs>
        <PackageCards />
      </LazyDialogs>
    </Container>
  );
}
