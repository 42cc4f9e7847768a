import { Text } from '@mantine/core';
import type { RouteObject } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import type { PageRoute } from '@/shared/routing/manifest';
import { Forbidden, NotFound } from '@/shared/ui/DeadEnd';
import { loadRoutes } from '../../manifests';
import { SignedIn } from '../../routing/guards';
import { pageRoutes } from '../../routing/page-routes';
import { FollowRights } from '../FollowRights';
import { PanelShell } from '../panel/PanelShell';
import { panelTexts } from '../panel/texts';
import { PublicLayout } from '../public/PublicLayout';

function AdminLayout({ routes }: { routes: PageRoute[] }) {
  const t = useTexts(panelTexts);
  const heading = (
    <Text fw={600} px="xs" truncate>
      {t('admin')}
    </Text>
  );
  return (
    <SignedIn>
      {({ admin }) => (
        <>
          <FollowRights />
          {admin ? (
            <PanelShell base="/admin" routes={routes} heading={heading} />
          ) : (
            <PublicLayout>
              <Forbidden />
            </PublicLayout>
          )}
        </>
      )}
    </SignedIn>
  );
}

export async function loadRoute(): Promise<RouteObject> {
  const routes = await loadRoutes('admin');
  return {
    id: 'admin',
    path: 'admin',
    element: <AdminLayout routes={routes} />,
    children: [...pageRoutes(routes), { path: '*', Component: NotFound }],
  };
}
