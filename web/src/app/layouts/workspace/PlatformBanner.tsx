import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '../../../shared/i18n/texts';
import { panelTexts } from '../panel/texts';

export function PlatformBanner({ name }: { name: string }) {
  const t = useTexts(panelTexts);
  return (
    <Text role="note" size="sm" fw={500} bg="yellow.3" c="gray.9" ta="center" px="md" py={8}>
      {t('platformBanner', { name })}{' '}
      <Anchor component={Link} to="/admin" inherit c="gray.9" fw={700} underline="always">
        {t('backToAdmin')}
      </Anchor>
    </Text>
  );
}
