import { NavLink, Text } from '@mantine/core';
import { Fragment } from 'react';
import { NavLink as RouterLink } from 'react-router';
import { useLocale } from '../../../shared/i18n/i18n';
import type { MenuLink } from '../../../shared/routing/menu';

/** A long menu opens scrolled to the page that is shown. */
function showIfCurrent(link: HTMLAnchorElement | null) {
  if (link?.ariaCurrent) link.scrollIntoView({ block: 'nearest' });
}

export function PanelMenu({ links, onNavigate }: { links: MenuLink[]; onNavigate: () => void }) {
  const locale = useLocale();
  return links.map(({ to, label, group, icon: LinkIcon, isFirstPage }, index) => (
    <Fragment key={to}>
      {group && group[locale] !== links[index - 1]?.group?.[locale] && (
        <Text size="xs" fw={600} c="dimmed" px="sm" mt="md" mb={4}>
          {group[locale]}
        </Text>
      )}
      <NavLink
        component={RouterLink}
        to={to}
        end={isFirstPage}
        label={label[locale]}
        leftSection={<LinkIcon size={20} stroke={1.6} />}
        onClick={onNavigate}
        bdrs="md"
        fw={500}
        py={{ base: 10, sm: 5 }}
        ref={showIfCurrent}
      />
    </Fragment>
  ));
}
