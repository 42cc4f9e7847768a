import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from 'react-router';
import { toAppError } from '@/shared/errors/to-app-error';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { notifyDone } from '@/shared/ui/notify';
import { Loaded } from '@/shared/ui/states';
import { useWrite } from '@/shared/ui/use-write';
import { AuthCard } from '../auth/AuthCard';
import { acceptInvitation, type Invitation, invitationQuery } from './api';
import { OpenInvitation } from './OpenInvitation';
import { invitationTexts } from './texts';
import { forgetInvitationToken, useInvitationToken } from './use-token';

export default function InvitationPage() {
  const t = useTexts(invitationTexts);
  const navigate = useNavigate();
  const token = useInvitationToken();
  const preview = useQuery({ ...invitationQuery(token), enabled: token !== '' });
  const accept = useWrite({
    mutationFn: () => acceptInvitation(token),
    async onSuccess(destination) {
      forgetInvitationToken();
      notifyDone(t('accepted'));
      await navigate(destination, { replace: true });
    },
  });

  if (!token) return <Unusable reason="missing" />;
  if (toAppError(preview.error).kind === 'not_found') return <Unusable reason="unknown" />;
  return (
    <Loaded query={preview}>
      {(invitation) =>
        invitation.state === 'open' || accept.isPending ? (
          <OpenInvitation invitation={invitation}>
            <ErrorAlert error={accept.error} />
            <Button size="md" loading={accept.isPending} onClick={() => accept.mutate()}>
              {t('accept')}
            </Button>
          </OpenInvitation>
        ) : (
          <Unusable reason={invitation.state} />
        )
      }
    </Loaded>
  );
}

type Reason = Exclude<Invitation['state'], 'open'> | 'missing' | 'unknown';

function Unusable({ reason }: { reason: Reason }) {
  const t = useTexts(invitationTexts);
  const common = useTexts(commonTexts);
  const isUsed = reason === 'accepted';
  return (
    <AuthCard title={t(`${reason}.title`)} lead={t(`${reason}.lead`)}>
      <Button component={Link} to={isUsed ? '/sign-in' : '/'} variant="default">
        {isUsed ? t('carryOn') : common('home')}
      </Button>
    </AuthCard>
  );
}
