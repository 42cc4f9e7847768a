import { Anchor, Box, Button, Container, Group } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Link, useLocation } from 'react-router';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { safeNext, withNext } from '@/shared/routing/next';
import { useUser } from '@/shared/session/session';
import { Logo } from '@/shared/ui/Logo';
import { Preferences } from '../Preferences';
import { layoutTexts } from '../texts';

const UserMenu = lazy(() => import('../UserMenu'));

function SignInButton() {
  const common = useTexts(commonTexts);
  const { pathname, search } = useLocation();
  const next = new URLSearchParams(search).get('next') ?? pathname + search;
  return (
    <Button component={Link} to={withNext('/sign-in', safeNext(next))} ml={6}>
      {common('signIn')}
    </Button>
  );
}

export function PublicHeader() {
  const t = useTexts(layoutTexts);
  const user = useUser();

  return (
    <Container size="lg">
      <Group h={64} gap={4} wrap="nowrap">
        <Anchor component={Link} to="/" underline="never" mr="auto">
          <Logo />
        </Anchor>
        <Group gap={4} visibleFrom="sm">
          <Button component={Link} to="/search" variant="subtle" color="gray">
            {t('search')}
          </Button>
          <Button component={Link} to="/apply" variant="subtle" color="gray">
            {t('apply')}
          </Button>
        </Group>
        <Preferences />
        {user ? (
          <Suspense fallback={<Box w={44} />}>
            <UserMenu />
          </Suspense>
        ) : (
          <SignInButton />
        )}
      </Group>
    </Container>
  );
}
