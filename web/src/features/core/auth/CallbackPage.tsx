import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { withNext } from '@/shared/routing/next';
import { useUser } from '@/shared/session/session';
import { AuthCard } from './AuthCard';
import { Onward } from './Onward';
import { authTexts } from './texts';
import { useNext } from './use-next';

/** Where mailed links and Google come back to. supabase-js has by now read the session in the URL. */
export default function CallbackPage() {
  const t = useTexts(authTexts);
  const user = useUser();
  const next = useNext();
  if (user) return <Onward />;
  return (
    <AuthCard title={t('link.title')} lead={t('link.lead')}>
      <Button component={Link} to={withNext('/sign-in', next)} size="md">
        {t('signIn.title')}
      </Button>
    </AuthCard>
  );
}
