import { useState } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { useSignedInUser } from '@/shared/session/session';
import { AuthCard } from './AuthCard';
import { isSignUpUnfinished } from './api';
import { FinishSignUp } from './FinishSignUp';
import { NewPasswordForm } from './NewPasswordForm';
import { Onward } from './Onward';
import { authTexts } from './texts';

export default function ResetPasswordPage() {
  const t = useTexts(authTexts);
  const user = useSignedInUser();
  const [isUnfinished] = useState(isSignUpUnfinished(user));
  const [isSaved, setSaved] = useState(false);
  if (isSaved) return <Onward />;
  if (isUnfinished) return <FinishSignUp onDone={() => setSaved(true)} />;
  return (
    <AuthCard title={t('reset.title')} lead={user.email}>
      <NewPasswordForm wide onSaved={() => setSaved(true)} />
    </AuthCard>
  );
}
