import { Anchor, Box, Group, Progress, Text, ThemeIcon } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import surface from '@/shared/ui/surface.module.css';
import { overviewTexts } from './texts';

interface Props {
  title: string;
  steps: { title: string; why: string; to: string; isDone: boolean }[];
}

/** It goes away once nothing is left. */
export function Checklist({ title, steps }: Props) {
  const t = useTexts(overviewTexts);
  const done = steps.filter((step) => step.isDone).length;
  if (done === steps.length) return null;

  const progress = t('progress', { done, total: steps.length });
  return (
    <Section title={title} description={progress}>
      <Progress value={(100 * done) / steps.length} aria-label={progress} mb="lg" />
      <ol className={surface.ruled}>
        {steps.map(({ title, why, to, isDone }, index) => (
          <Group component="li" key={title} wrap="nowrap">
            <ThemeIcon size={34} radius="xl" fw={700} variant={isDone ? 'filled' : 'light'}>
              {isDone ? <IconCheck size={18} role="img" aria-label={t('done')} /> : index + 1}
            </ThemeIcon>
            {isDone ? (
              <Text c="dimmed">{title}</Text>
            ) : (
              <Box>
                <Anchor component={Link} to={to} fw={600}>
                  {title} <span aria-hidden>→</span>
                </Anchor>
                <Text size="sm" c="dimmed">
                  {why}
                </Text>
              </Box>
            )}
          </Group>
        ))}
      </ol>
    </Section>
  );
}
