import { Box, type BoxProps, CloseButton, Container, Group, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconSpeakerphone } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { useUser } from '@/shared/session/session';
import { myAnnouncementsQuery } from './api';
import { siteTexts } from './texts';

/** Today's notices from the platform. This browser remembers which were dismissed. */
export function Announcements(box: BoxProps) {
  const t = useTexts(siteTexts);
  const locale = useLocale();
  const { data = [] } = useQuery(myAnnouncementsQuery(useUser()?.id));
  const [dismissed, setDismissed] = useLocalStorage<string[]>({
    key: 'tiem.dismissed',
    defaultValue: [],
    getInitialValueInEffect: false,
  });

  return data
    .filter(({ id }) => !dismissed.includes(id))
    .map((notice) => (
      <Box
        component="aside"
        key={notice.id}
        aria-label={t('announcement')}
        bg="var(--mantine-primary-color-light)"
        {...box}
      >
        <Container size="lg" py={8}>
          <Group gap="sm" wrap="nowrap">
            <IconSpeakerphone size={20} stroke={1.6} style={{ flex: 'none' }} />
            <Text size="sm" flex={1} miw={0} style={{ overflowWrap: 'anywhere' }}>
              <Text span inherit fw={600} mr={6}>
                {notice[`title_${locale}`]}
              </Text>{' '}
              {notice[`body_${locale}`]}
            </Text>
            <CloseButton
              aria-label={t('dismiss')}
              onClick={() => setDismissed([...dismissed, notice.id])}
            />
          </Group>
        </Container>
      </Box>
    ));
}
