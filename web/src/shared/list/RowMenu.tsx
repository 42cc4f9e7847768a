import { ActionIcon, Menu } from '@mantine/core';
import { type Icon, IconDots } from '@tabler/icons-react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';

export interface RowAction {
  label: string;
  icon: Icon;
  onClick: () => void;
  destructive?: boolean;
}

/** A row's actions. Write `can('…') && { … }` for one that needs a permission. */
export function RowMenu({ name, actions }: { name: string; actions: (RowAction | false)[] }) {
  const t = useTexts(commonTexts);
  const offered = actions.filter((action) => action !== false);
  if (offered.length === 0) return null;
  return (
    <Menu>
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" size="lg" aria-label={t('actionsFor', { name })}>
          <IconDots size={20} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map(({ label, icon: ItemIcon, onClick, destructive }) => (
          <Menu.Item
            key={label}
            leftSection={<ItemIcon size={17} />}
            c={destructive ? 'var(--mantine-color-error)' : undefined}
            onClick={onClick}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
