import { Anchor, Box, Group, Progress, Text, ThemeIcon } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { Link } from 'react-router';
import { asPeriods } from '../../../../shared/hours/hours';
import { useTexts } from '../../../../shared/i18n/texts';
import { Section } from '../../../../shared/ui/Section';
import surface from '../../../../shared/ui/surface.module.css';
import type { Business } from '../profile/api';
import { overviewTexts } from './texts';

/** What a listing still lacks. It goes away once nothing is left. */
export function NextSteps({
  business,
  hasServices,
  hasPhotos,
}: {
  business: Business;
  hasServices: boolean;
  hasPhotos: boolean;
}) {
  const t = useTexts(overviewTexts);
  const steps = [
    { page: 'services', isDone: hasServices },
    { page: 'hours', isDone: asPeriods(business.opening_hours).length > 0 },
    { page: 'profile', isDone: business.description !== null },
    { page: 'gallery', isDone: hasPhotos },
  ] as const;
  const done = steps.filter((step) => step.isDone).length;
  if (done === steps.length) return null;

  const progress = t('progress', { done, total: steps.length });
  return (
    <Section title={t('setUp')} description={progress}>
      <Progress value={(100 * done) / steps.length} aria-label={progress} mb="lg" />
      <ol className={surface.ruled}>
        {steps.map(({ page, isDone }, index) => (
          <Group component="li" key={page} wrap="nowrap">
            <ThemeIcon size={34} radius="xl" fw={700} variant={isDone ? 'filled' : 'light'}>
              {isDone ? <IconCheck size={18} role="img" aria-label={t('done')} /> : index + 1}
            </ThemeIcon>
            {isDone ? (
              <Text c="dimmed">{t(page)}</Text>
            ) : (
              <Box>
                <Anchor component={Link} to={page} fw={600}>
                  {t(page)} <span aria-hidden>→</span>
                </Anchor>
                <Text size="sm" c="dimmed">
                  {t(`${page}.why`)}
                </Text>
              </Box>
            )}
          </Group>
        ))}
      </ol>
    </Section>
  );
}
