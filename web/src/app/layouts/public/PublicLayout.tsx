import { Box, Container, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { Announcements } from '@/features/marketplace/site/Announcements';
import { FooterLinks } from '@/features/marketplace/site/FooterLinks';
import { useTexts } from '@/shared/i18n/texts';
import { Logo } from '@/shared/ui/Logo';
import { layoutTexts } from '../texts';
import { PublicHeader } from './PublicHeader';
import classes from './PublicLayout.module.css';

export function PublicLayout({ children = <Outlet /> }: { children?: ReactNode }) {
  const t = useTexts(layoutTexts);
  return (
    <div className={classes.page}>
      <div>
        <Announcements />
        <header className={classes.header}>
          <PublicHeader />
        </header>
      </div>
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <footer className={classes.footer}>
        <Container size="lg" py="xl">
          <Group justify="space-between" align="flex-start" gap="xl">
            <Box w={{ base: '100%', sm: 280 }}>
              <Logo />
              <Text size="sm" c="dimmed" mt="xs">
                {t('tagline')}
              </Text>
            </Box>
            <FooterLinks />
          </Group>
        </Container>
      </footer>
    </div>
  );
}
