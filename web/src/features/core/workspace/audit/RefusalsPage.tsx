import { IconHandStop } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { use } from 'react';
import { WorkspaceContext } from '@/shared/access/use-permissions';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { usePermissionNames } from '../../rights/catalogue';
import { refusalsQuery } from './api';
import { auditTexts } from './texts';

/** In a workspace, those of the business. In the admin panel, those of the platform. */
export default function RefusalsPage() {
  const t = useTexts(auditTexts);
  const workspace = use(WorkspaceContext);
  const { nameOf } = usePermissionNames();
  const refusals = useQuery(refusalsQuery(workspace?.id ?? null, useUrlState().page));
  return (
    <>
      <PageHeader title={t('refusals')} description={t('refusalsLead')} />
      <PagedList
        label={t('refusals')}
        query={refusals}
        rowKey={(refusal) => refusal.id}
        empty={{ icon: IconHandStop, title: t('noRefusals') }}
        columns={[
          {
            header: t('tried'),
            cell: ({ permission, action }) => (
              <TitleCell
                title={nameOf(permission) ?? t('forbidden')}
                detail={<code>{action}</code>}
              />
            ),
          },
          { header: t('who'), cell: ({ user_email }) => user_email ?? t('outsider') },
          {
            header: t('when'),
            cell: ({ created_at }) => formatDateTime(created_at, workspace?.time_zone),
          },
        ]}
      />
    </>
  );
}
