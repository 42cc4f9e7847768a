import { useState } from 'react';
import { Navigate } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { withNext } from '@/shared/routing/next';
import { useIsRecovering, useUser } from '@/shared/session/session';
import { AuthCard, AuthLink } from './AuthCard';
import { CodeCard } from './CodeCard';
import { RequestCodeForm } from './RequestCodeForm';
import { authTexts } from './texts';
import { useNext } from './use-next';

export default function ForgotPasswordPage() {
  const t = useTexts(authTexts);
  const user = useUser();
  const isRecovering = useIsRecovering();
  const next = withNext('/reset-password', useNext());
  const [sentTo, setSentTo] = useState('');

  if (isRecovering) return <Navigate to={next} replace />;
  if (sentTo) {
    return <CodeCard purpose="recovery" email={sentTo} next={next} onBack={() => setSentTo('')} />;
  }
  return (
    <AuthCard title={t('forgot.title')} lead={t('forgot.lead')}>
      <RequestCodeForm purpose="recovery" next={next} onSent={setSentTo} />
      <AuthLink
        to={user ? '/account/password' : '/sign-in'}
        question={t('forgot.remembered')}
        label={t(user ? 'change.title' : 'signIn.title')}
      />
    </AuthCard>
  );
}
