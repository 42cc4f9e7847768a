import { useQuery } from '@tanstack/react-query';
import { memo } from 'react';
import { useParams } from 'react-router';
import type { Access, Workspace } from '../../../shared/access/my-access';
import { WorkspaceContext } from '../../../shared/access/use-permissions';
import type { PageRoute } from '../../../shared/routing/manifest';
import { Forbidden } from '../../../shared/ui/DeadEnd';
import { Loaded } from '../../../shared/ui/states';
import { PanelShell } from '../panel/PanelShell';
import { PublicLayout } from '../public/PublicLayout';
import { BusinessSwitcher } from './BusinessSwitcher';
import { PlatformBanner } from './PlatformBanner';
import { visitedWorkspaceQuery } from './visited-workspace';
import { WorkspaceNotices } from './WorkspaceNotices';

interface ShellProps {
  workspace: Workspace;
  businesses: Workspace[];
  routes: PageRoute[];
}

const Shell = memo(({ workspace, businesses, routes }: ShellProps) => (
  <WorkspaceContext value={workspace}>
    <PanelShell
      base={`/w/${workspace.slug}`}
      routes={routes}
      heading={<BusinessSwitcher current={workspace} businesses={businesses} />}
      notices={<WorkspaceNotices />}
      banner={workspace.is_platform && <PlatformBanner name={workspace.name} />}
    />
  </WorkspaceContext>
));

export function WorkspaceLayout({ access, routes }: { access: Access; routes: PageRoute[] }) {
  const { slug = '' } = useParams();
  const own = access.businesses.find((business) => business.slug === slug);
  const visited = useQuery({ ...visitedWorkspaceQuery(slug), enabled: !own });

  // Keyed, so that nothing typed for one business is carried into another.
  const shell = (workspace: Workspace) => (
    <Shell
      key={workspace.id}
      workspace={workspace}
      businesses={access.businesses}
      routes={routes}
    />
  );

  if (own) return shell(own);
  return (
    <Loaded query={visited}>
      {(workspace) =>
        workspace ? (
          shell(workspace)
        ) : (
          <PublicLayout>
            <Forbidden />
          </PublicLayout>
        )
      }
    </Loaded>
  );
}
