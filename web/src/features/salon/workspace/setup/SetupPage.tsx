import { Alert, Anchor, Box, Button, Group, Paper, Stack, Stepper, Title } from '@mantine/core';
import { IconConfetti } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { usePermissionNames } from '@/features/core/rights/catalogue';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import type { Enums } from '@/shared/database.types';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { notifyFailed } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { useWrite } from '@/shared/ui/use-write';
import { type SalonRules, salonRulesQuery, setSetupStep } from '../settings/api';
import { StepContent } from './StepContent';
import { stepNeeds } from './step-needs';
import { setupTexts } from './texts';

const steps = ['profile', 'hours', 'services', 'staff', 'payments', 'launch'] as const;

type SetupStep = Enums<'salon_setup_step'>;

export default function SetupPage() {
  return (
    <Loaded query={useQuery(salonRulesQuery(useWorkspace().id))}>
      {(rules) => <Wizard rules={rules} />}
    </Loaded>
  );
}

function Wizard({ rules }: { rules: SalonRules }) {
  const t = useTexts(setupTexts);
  const url = useUrlState();
  const step = url.choice<SetupStep>('step', [rules.setup_step, ...steps]);
  const index = step === 'done' ? steps.length : steps.indexOf(step);
  async function goTo(next: SetupStep) {
    await setSetupStep(rules.business_id, next);
    url.set({ step: next, page: '' });
  }
  const jump = useWrite({ mutationFn: goTo, onError: notifyFailed });
  const following = steps[index + 1] ?? 'done';
  const { can } = usePermissions();
  const { namesOf } = usePermissionNames();

  return (
    <Box maw={860}>
      <PageHeader title={t('title')} description={step !== 'done' && t('lead')} />
      <Stepper
        active={index}
        onStepClick={(clicked) => jump.mutate(steps[clicked] ?? 'profile')}
        size="xs"
        iconSize={30}
        labelPosition="bottom"
        wrap={false}
        mb="lg"
      >
        {steps.map((name) => (
          <Stepper.Step
            key={name}
            aria-label={t(name)}
            label={<Box visibleFrom="sm">{t(name)}</Box>}
          />
        ))}
      </Stepper>
      {step === 'done' ? (
        <GoneLive />
      ) : (
        <Stack>
          <Title
            order={2}
          >{`${t('progress', { step: index + 1, steps: steps.length })}: ${t(step)}`}</Title>
          {can(stepNeeds[step]) ? (
            <StepContent
              step={step}
              rules={rules}
              next={{
                label: t(following === 'done' ? 'goLive' : 'saveAndNext'),
                go: async () => jump.mutate(following),
              }}
            />
          ) : (
            <Alert role="status" color="gray">
              {t('notYours', { names: namesOf([stepNeeds[step]]) })}
            </Alert>
          )}
          {(!can(stepNeeds[step]) || ['services', 'staff'].includes(step)) && (
            <Group justify="flex-end">
              <Button loading={jump.isPending} onClick={() => jump.mutate(following)}>
                {t(following === 'done' ? 'goLive' : 'next')}
              </Button>
            </Group>
          )}
        </Stack>
      )}
    </Box>
  );
}

function GoneLive() {
  const t = useTexts(setupTexts);
  const { slug } = useWorkspace();
  const hasCalendar = usePermissions().can('salon.bookings.read');
  const path = `/salon/book/${slug}`;
  return (
    <Paper withBorder>
      <Empty
        icon={IconConfetti}
        title={t('live')}
        hint={t('share')}
        action={
          <>
            <Anchor component={Link} to={path} maw="100%">
              {window.location.origin + path}
            </Anchor>
            {hasCalendar && (
              <Button component={Link} to={`/w/${slug}/salon/calendar`} mt="sm">
                {t('toCalendar')}
              </Button>
            )}
          </>
        }
      />
    </Paper>
  );
}
