import { Anchor, Container, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet } from 'react-router';
import { useTexts } from '../../../shared/i18n/texts';
import { Logo } from '../../../shared/ui/Logo';
import { layoutTexts } from '../texts';
import { PublicHeader } from './PublicHeader';
import classes from './PublicLayout.module.css';

export function PublicLayout({ children = <Outlet /> }: { children?: ReactNode }) {
  const t = useTexts(layoutTexts);
  return (
    <div className={classes.page}>
      <header className={classes.header}>
        <PublicHeader />
      </header>
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <footer className={classes.footer}>
        <Container size="lg" py="xl">
          <Group justify="space-between">
            <div>
              <Logo />
              <Text size="sm" c="dimmed" mt="xs">
                {t('tagline')}
              </Text>
            </div>
            <Group gap="lg">
              <Anchor component={Link} to="/search" size="sm" fw={500}>
                {t('search')}
              </Anchor>
              <Anchor component={Link} to="/apply" size="sm" fw={500}>
                {t('apply')}
              </Anchor>
            </Group>
          </Group>
        </Container>
      </footer>
    </div>
  );
}
