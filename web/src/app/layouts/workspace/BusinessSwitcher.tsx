import { Button, Menu, Text } from '@mantine/core';
import { IconCheck, IconPlus, IconSelector } from '@tabler/icons-react';
import { Link } from 'react-router';
import type { Workplace } from '@/shared/access/my-access';
import { useTexts } from '@/shared/i18n/texts';
import { panelTexts } from '../panel/texts';

interface Props {
  current: Workplace;
  businesses: Workplace[];
}

export function BusinessSwitcher({ current, businesses }: Props) {
  const t = useTexts(panelTexts);
  return (
    <Menu position="bottom-start" width={290}>
      <Menu.Target>
        <Button
          variant="default"
          maw="100%"
          px="sm"
          aria-label={`${t('switch')}: ${current.name}`}
          rightSection={<IconSelector size={16} />}
        >
          <Text span inherit truncate lh={1.6}>
            {current.name}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="70dvh" style={{ overflowY: 'auto' }}>
        {businesses.map(({ id, slug, name }) => (
          <Menu.Item
            key={id}
            component={Link}
            to={`/w/${slug}`}
            rightSection={id === current.id && <IconCheck size={16} />}
          >
            {name}
          </Menu.Item>
        ))}
        {businesses.length > 0 && <Menu.Divider />}
        <Menu.Item component={Link} to="/apply" leftSection={<IconPlus size={16} />}>
          {t('addBusiness')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
