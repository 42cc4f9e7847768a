import { IconEye, IconLayoutDashboard, IconPencil, IconUserPlus } from '@tabler/icons-react';
import { useNavigate } from 'react-router';
import { usePermissions } from '../../../../shared/access/use-permissions';
import { useTexts } from '../../../../shared/i18n/texts';
import { RowMenu } from '../../../../shared/list/cells';
import { openDialog } from '../../../../shared/ui/dialogs';
import { invitationActions } from '../../../core/invitations/pending';
import { listingTexts } from '../../listing/texts';
import type { Business } from './api';
import { InviteOwnerForm } from './InviteOwnerForm';
import { ModerateForm } from './ModerateForm';
import { businessesTexts } from './texts';

export function BusinessMenu({ business }: { business: Business }) {
  const t = useTexts(businessesTexts);
  const navigate = useNavigate();
  const { can } = usePermissions();
  const { id, slug, name, status, owner_id, invitation } = business;
  return (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('edit'),
          icon: IconPencil,
          onClick: () => openDialog(t('edit'), <ModerateForm business={business} />),
        },
        status === 'active' && {
          label: listingTexts.t('viewPublic'),
          icon: IconEye,
          onClick: () => navigate(`/b/${slug}`),
        },
        can('manage_own_business', 'all') && {
          label: t('workspace'),
          icon: IconLayoutDashboard,
          onClick: () => navigate(`/w/${slug}`),
        },
        !owner_id && {
          label: t(invitation ? 'inviteOther' : 'inviteOwner'),
          icon: IconUserPlus,
          onClick: () => openDialog(name, <InviteOwnerForm businessId={id} />),
        },
        ...(invitation ? invitationActions(invitation) : []),
      ]}
    />
  );
}
