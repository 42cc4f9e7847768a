import { Button, Stack, Text, Title } from '@mantine/core';
import { Link } from 'react-router';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { usePageTitle } from './use-page-title';

function DeadEnd({
  status,
  kind,
}: {
  status: number;
  kind: 'forbidden' | 'notFound' | 'suspended';
}) {
  const t = useTexts(commonTexts);
  usePageTitle(t(`${kind}.title`));
  return (
    <Stack align="center" ta="center" gap="sm" py={80} px="md">
      <Text fz={72} fw={700} lh={1} c="clay.6">
        {status}
      </Text>
      <Title>{t(`${kind}.title`)}</Title>
      <Text c="dimmed" maw={440}>
        {t(`${kind}.hint`)}
      </Text>
      <Button component={Link} to="/" mt="sm">
        {t('home')}
      </Button>
    </Stack>
  );
}

export const Forbidden = () => <DeadEnd status={403} kind="forbidden" />;
export const NotFound = () => <DeadEnd status={404} kind="notFound" />;
export const Suspended = () => <DeadEnd status={403} kind="suspended" />;
