import { useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { formatPhone } from '@/shared/format/phone';
import { useTexts } from '@/shared/i18n/texts';
import { profileQuery } from '@/shared/session/profile';
import { useSignedInUser, useUser } from '@/shared/session/session';
import { notifyDone } from '@/shared/ui/notify';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import type { Branch } from '../branches/api';
import { PublicBranchPage } from '../branches/PublicBranchPage';
import { GuestSignIn } from '../table/GuestSignIn';
import { ReservationForm } from './ReservationForm';
import { reserveTexts } from './texts';

function GuestForm({ branch, timeZone }: { branch: Branch; timeZone: string }) {
  const t = useTexts(reserveTexts);
  const navigate = useNavigate();
  return (
    <Loaded query={useQuery(profileQuery(useSignedInUser().id))}>
      {({ full_name, phone }) => (
        <ReservationForm
          key={branch.id}
          branch={branch}
          timeZone={timeZone}
          guest={{ name: full_name ?? '', phone: phone ? formatPhone(phone) : '' }}
          onDone={() => {
            notifyDone(t('asked'));
            navigate('/account/dining');
          }}
        />
      )}
    </Loaded>
  );
}

export default function ReservePage() {
  const t = useTexts(reserveTexts);
  const user = useUser();
  return (
    <PublicBranchPage title={t('title')} size="sm">
      {(branch, { time_zone }) => (
        <Section description={t(user ? 'lead' : 'signInFirst')}>
          {user ? <GuestForm branch={branch} timeZone={time_zone} /> : <GuestSignIn />}
        </Section>
      )}
    </PublicBranchPage>
  );
}
