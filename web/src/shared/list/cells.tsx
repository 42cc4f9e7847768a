import { ActionIcon, Box, Menu, Text } from '@mantine/core';
import { type Icon, IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';

interface TitleCellProps {
  title: ReactNode;
  detail?: ReactNode;
  /** For a column other than the first. */
  quiet?: boolean;
}

/** A name, with a dimmer line under it. */
export function TitleCell({ title, detail, quiet }: TitleCellProps) {
  return (
    <Box maw={480} miw={0}>
      <Text size="sm" fw={quiet ? undefined : 600}>
        {title}
      </Text>
      {detail && (
        <Text size="sm" c="dimmed" style={{ whiteSpace: 'pre-line' }}>
          {detail}
        </Text>
      )}
    </Box>
  );
}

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
            color={destructive ? 'red' : undefined}
            onClick={onClick}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
