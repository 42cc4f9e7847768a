import { useState } from 'react';
import { useTexts } from '../../../shared/i18n/texts';
import { useSignedInUser } from '../../../shared/session/session';
import { AuthCard } from './AuthCard';
import { NewPasswordForm } from './NewPasswordForm';
import { Onward } from './Onward';
import { authTexts } from './texts';

export default function ResetPasswordPage() {
  const t = useTexts(authTexts);
  const { email } = useSignedInUser();
  const [isSaved, setSaved] = useState(false);
  if (isSaved) return <Onward />;
  return (
    <AuthCard title={t('reset.title')} lead={email}>
      <NewPasswordForm wide onSaved={() => setSaved(true)} />
    </AuthCard>
  );
}
