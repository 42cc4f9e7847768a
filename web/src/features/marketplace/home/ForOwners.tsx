import {
  Button,
  Center,
  Container,
  Group,
  Paper,
  SimpleGrid,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { siteSettingsQuery } from '../site/api';
import { siteTexts } from '../site/texts';
import type { Words } from './api';
import { homeTexts } from './texts';

export function ForOwners({ title, subtitle }: Words) {
  const t = useTexts(homeTexts);
  const isClosed = useQuery(siteSettingsQuery).data?.accepts_registrations === false;
  return (
    <Container size="lg" w="100%">
      <Paper component="section" bg="jade.8" c="white" p={{ base: 'lg', sm: 48 }}>
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl">
          <div>
            <Title order={2} fz={28}>
              {title}
            </Title>
            <Text c="jade.1" mt="xs" mb="lg">
              {subtitle}
            </Text>
            {isClosed ? (
              <Text fw={600} c="yellow.3">
                {siteTexts.t('registrationsClosed')}
              </Text>
            ) : (
              <Button component={Link} to="/apply" size="md" color="yellow.3" c="gray.9">
                {t('owners.apply')}
              </Button>
            )}
          </div>
          <Stack component="ol" justify="center" p={0} m={0}>
            {([1, 2, 3] as const).map((step) => (
              <Group component="li" key={step} wrap="nowrap" fw={500}>
                <Center w={36} h={36} flex="none" bdrs="xl" bg="jade.6" fw={700} aria-hidden>
                  {step}
                </Center>
                {t(`step${step}`)}
              </Group>
            ))}
          </Stack>
        </SimpleGrid>
      </Paper>
    </Container>
  );
}
