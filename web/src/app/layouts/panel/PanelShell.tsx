import { Anchor, AppShell, Box, Burger, Container, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { memo, type ReactNode } from 'react';
import { Link, Navigate, Outlet, useLocation } from 'react-router';
import { usePermissions } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import type { PageRoute } from '@/shared/routing/manifest';
import { buildMenu, MenuContext, type MenuLink, RoutesContext } from '@/shared/routing/menu';
import { Logo } from '@/shared/ui/Logo';
import { Dialogs } from '../Dialogs';
import { Preferences } from '../Preferences';
import UserMenu from '../UserMenu';
import { PanelMenu } from './PanelMenu';
import classes from './PanelShell.module.css';
import { panelTexts } from './texts';

interface Props {
  base: string;
  routes: PageRoute[];
  /** Says in the header whose panel this is. */
  heading: ReactNode;
  banner?: ReactNode;
  /** Above every page. */
  notices?: ReactNode;
}

function CurrentPage({ base, links }: { base: string; links: MenuLink[] }) {
  const { pathname, search } = useLocation();
  const replacement = links.find(({ replaces }) => replaces && pathname === `${base}/${replaces}`);
  return replacement ? <Navigate to={replacement.to + search} replace /> : <Outlet />;
}

/** The frame of the admin panel and of a business's workspace. A navigation does not redraw it. */
export const PanelShell = memo(({ base, routes, heading, banner, notices }: Props) => {
  const t = useTexts(panelTexts);
  const [isOpen, { toggle, close }] = useDisclosure();
  const links = buildMenu(base, routes, usePermissions());
  return (
    <AppShell
      header={{ height: 64 }}
      navbar={{ width: 248, breakpoint: 'sm', collapsed: { mobile: !isOpen } }}
    >
      <AppShell.Header>
        <Group h="100%" px={{ base: 'xs', sm: 'lg' }} gap={4} wrap="nowrap">
          <Burger
            opened={isOpen}
            onClick={toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label={t('menu')}
            aria-expanded={isOpen}
          />
          <Anchor component={Link} to="/" underline="never" w={232} flex="none" visibleFrom="sm">
            <Logo />
          </Anchor>
          <Box flex={1} miw={0}>
            {heading}
          </Box>
          <Preferences />
          <UserMenu />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar aria-label={t('menu')} className={classes.menu} mod={{ open: isOpen }}>
        <PanelMenu links={links} onNavigate={close} />
        <Anchor component={Link} to="/" underline="never" mt="auto" p="sm" hiddenFrom="sm">
          <Logo />
        </Anchor>
      </AppShell.Navbar>
      <AppShell.Main id="main" tabIndex={-1}>
        {banner && <div className={classes.banner}>{banner}</div>}
        <Container size="lg" px={{ base: 'md', sm: 'xl' }} pt={{ base: 'md', sm: 'xl' }} pb={64}>
          <MenuContext value={links}>
            <RoutesContext value={routes}>
              <Dialogs>
                {notices}
                <CurrentPage base={base} links={links} />
              </Dialogs>
            </RoutesContext>
          </MenuContext>
        </Container>
      </AppShell.Main>
    </AppShell>
  );
});
