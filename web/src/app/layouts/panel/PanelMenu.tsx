import { NavLink, Text } from '@mantine/core';
import { Fragment, memo } from 'react';
import { NavLink as RouterLink } from 'react-router';
import { useLocale } from '@/shared/i18n/i18n';
import type { MenuLink } from '@/shared/routing/menu';
import classes from './PanelShell.module.css';

/** A long menu opens scrolled to the page that is shown. */
function showIfCurrent(link: HTMLAnchorElement | null) {
  if (link?.ariaCurrent) link.scrollIntoView({ block: 'nearest' });
}

type ItemProps = Pick<MenuLink, 'to' | 'icon' | 'isFirstPage'> & {
  label: string;
  onNavigate: () => void;
};

/** The frame is drawn again when the menu opens, and an owner's menu has dozens of these. */
const Item = memo(({ to, label, icon: LinkIcon, isFirstPage, onNavigate }: ItemProps) => (
  <NavLink
    component={RouterLink}
    to={to}
    end={isFirstPage}
    label={label}
    leftSection={<LinkIcon size={20} stroke={1.6} />}
    onClick={onNavigate}
    className={classes.item}
    ref={showIfCurrent}
  />
));

export function PanelMenu({ links, onNavigate }: { links: MenuLink[]; onNavigate: () => void }) {
  const locale = useLocale();
  return links.map(({ to, label, group, icon, isFirstPage }, index) => (
    <Fragment key={to}>
      {group && group[locale] !== links[index - 1]?.group?.[locale] && (
        <Text size="xs" fw={600} c="dimmed" px="sm" mt="md" mb={4}>
          {group[locale]}
        </Text>
      )}
      <Item {...{ to, icon, isFirstPage, onNavigate }} label={label[locale]} />
    </Fragment>
  ));
}
