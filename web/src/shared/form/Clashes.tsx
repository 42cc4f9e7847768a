import { Alert, Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import isEqual from 'fast-deep-equal';
import type { ReactNode } from 'react';
import { useTexts } from '../i18n/texts';
import type { Fields } from './changes';
import { clashTexts } from './clash-texts';
import { differing } from './differing';
import type { FieldView } from './field-view';

export interface Clash {
  name: string;
  theirs: unknown;
  view: FieldView<unknown>;
}

interface Props {
  clashes: Clash[];
  mine: Fields;
  onTake: (clash: Clash) => void;
}

/** Both values of each field that two people changed. One goes when its field holds the other's. */
export function Clashes({ clashes, mine, onTake }: Props) {
  const t = useTexts(clashTexts);
  const open = clashes.filter(({ name, theirs }) => !isEqual(mine[name], theirs));
  if (open.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertCircle />} title={t('title')}>
      <Stack gap="xs">
        {t('lead')}
        {open.map((clash) => (
          <Paper key={clash.name} role="group" aria-label={clash.view.label} p="sm" radius="md">
            <Text size="sm" fw={600}>
              {clash.view.label}
            </Text>
            <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" my="xs">
              <Sides
                theirs={clash.view.show(clash.theirs)}
                mine={clash.view.show(mine[clash.name])}
              />
            </SimpleGrid>
            <Button variant="default" size="xs" onClick={() => onTake(clash)}>
              {t('take')}
            </Button>
          </Paper>
        ))}
      </Stack>
    </Alert>
  );
}

function Sides({ theirs, mine }: { theirs: ReactNode; mine: ReactNode }) {
  const t = useTexts(clashTexts);
  const shown =
    typeof theirs === 'string' && typeof mine === 'string'
      ? differing(theirs, mine)
      : [theirs, mine];
  return (
    <>
      <Side whose={t('theirs')}>{shown[0]}</Side>
      <Side whose={t('mine')}>{shown[1]}</Side>
    </>
  );
}

function Side({ whose, children }: { whose: string; children: ReactNode }) {
  return (
    <div>
      <Text size="xs" c="dimmed">
        {whose}
      </Text>
      <Text component="div" size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {children}
      </Text>
    </div>
  );
}
