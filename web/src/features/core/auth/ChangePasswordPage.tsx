import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { NewPasswordForm } from './NewPasswordForm';
import { authTexts } from './texts';

export default function ChangePasswordPage() {
  const t = useTexts(authTexts);
  return (
    <>
      <PageHeader title={t('change.title')} description={t('change.lead')} />
      <Section>
        <NewPasswordForm />
      </Section>
    </>
  );
}
