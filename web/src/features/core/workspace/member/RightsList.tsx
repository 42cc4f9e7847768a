import { Badge, Box, Group, SimpleGrid, Text } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { usePermissionNames } from '../../rights/catalogue';
import { rightTexts } from '../../rights/texts';
import type { Right } from './api';
import { memberTexts } from './texts';

type Shown = Pick<Right, 'permission' | 'scope' | 'obstacle'>;

interface Props<Row extends Shown> {
  rights: Row[];
  sourceOf?: (right: Row) => string;
  actions?: (right: Row, name: string) => ReactNode;
}

/** Permissions in plain words: whether each holds, how far, and where it comes from. */
export function RightsList<Row extends Shown>({ rights, sourceOf, actions }: Props<Row>) {
  const t = useTexts(memberTexts);
  const { nameOf } = usePermissionNames();
  if (rights.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {t('noRights')}
      </Text>
    );
  return (
    <SimpleGrid
      component="ul"
      cols={{ base: 1, lg: 2 }}
      spacing="xl"
      verticalSpacing={0}
      p={0}
      m={0}
    >
      {rights.map((right) => {
        const { permission, scope, obstacle } = right;
        const name = nameOf(permission) ?? '';
        const Mark = scope ? IconCheck : IconX;
        return (
          <Group
            component="li"
            key={permission}
            wrap="nowrap"
            gap="xs"
            py={6}
            style={{ borderTop: '1px solid var(--tiem-line)' }}
          >
            <Box c={scope ? 'jade.6' : 'red.6'} display="flex" flex="none">
              <Mark size={18} />
            </Box>
            <Box flex={1} miw={0}>
              <Group gap={6}>
                <Text size="sm" c={scope ? undefined : 'dimmed'}>
                  {name}
                </Text>
                {scope && scope !== 'all' && (
                  <Badge color="blue">{rightTexts.t(`scope.${scope}`)}</Badge>
                )}
                {obstacle && <Badge color="red">{t(`obstacle.${obstacle}`)}</Badge>}
              </Group>
              {sourceOf && (
                <Text size="xs" c="dimmed">
                  {sourceOf(right)}
                </Text>
              )}
            </Box>
            {actions?.(right, name)}
          </Group>
        );
      })}
    </SimpleGrid>
  );
}
