import { Button, Container, Group } from '@mantine/core';
import { Link, Outlet, useLocation } from 'react-router';
import { usePermissions } from '../../shared/access/use-permissions';
import { useLocale } from '../../shared/i18n/i18n';
import { useTexts } from '../../shared/i18n/texts';
import { buildMenu } from '../../shared/routing/menu';
import { accountRoutes } from '../manifests';
import { SignedIn } from '../routing/guards';
import { Dialogs } from './Dialogs';
import { layoutTexts } from './texts';

export function AccountLayout() {
  const t = useTexts(layoutTexts);
  const locale = useLocale();
  const { pathname } = useLocation();
  const links = buildMenu('', accountRoutes, usePermissions());
  return (
    <SignedIn>
      {() => (
        <Container size="sm" pt="lg" pb={64}>
          <Group component="nav" aria-label={t('account')} gap={4} mb="lg">
            {links.map(({ to, label }) => (
              <Button
                key={to}
                component={Link}
                to={to}
                px="sm"
                variant={to === pathname ? 'light' : 'subtle'}
                color={to === pathname ? undefined : 'gray'}
                aria-current={to === pathname ? 'page' : undefined}
              >
                {label[locale]}
              </Button>
            ))}
          </Group>
          <Dialogs>
            <Outlet />
          </Dialogs>
        </Container>
      )}
    </SignedIn>
  );
}
