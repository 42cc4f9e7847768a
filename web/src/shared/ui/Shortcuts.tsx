import { Group, Paper, SimpleGrid, Text, ThemeIcon } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useLocale } from '../i18n/i18n';
import type { MenuLink } from '../routing/menu';
import classes from './surface.module.css';

/** Menu entries as cards, for the first page of a panel. */
export function Shortcuts({ links }: { links: MenuLink[] }) {
  const locale = useLocale();
  if (links.length === 0) return null;
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
      {links.map(({ to, label, icon: LinkIcon }) => (
        <Paper key={to} component={Link} to={to} withBorder p="md" className={classes.link}>
          <Group wrap="nowrap">
            <ThemeIcon size={42} variant="light">
              <LinkIcon stroke={1.6} />
            </ThemeIcon>
            <Text fw={600} flex={1}>
              {label[locale]}
            </Text>
            <IconChevronRight size={18} />
          </Group>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
