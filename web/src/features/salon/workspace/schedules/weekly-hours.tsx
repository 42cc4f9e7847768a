import { Switch, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { businessQuery } from '@/features/marketplace/workspace/profile/api';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { HoursInput, hoursField } from '@/shared/hours/HoursInput';
import { HoursTable } from '@/shared/hours/HoursTable';
import type { Period } from '@/shared/hours/hours';
import { asPeriods } from '@/shared/hours/hours';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { CheckList } from '../CheckList';
import type { Stylist } from '../staff/api';
import { useSalon } from '../use-salon';
import { setWeeklyHours } from './api';
import { scheduleTexts } from './texts';

export function WeeklyHoursSection({ person }: { person: Stylist }) {
  const t = useTexts(scheduleTexts);
  const { may, zone } = useSalon();
  const shown = person.weekly_hours ? (
    <HoursTable periods={asPeriods(person.weekly_hours)} timeZone={zone} />
  ) : (
    t('follows')
  );
  return (
    <Section title={t('weekly')}>
      {may('schedules.manage') ? <WeeklyHoursForm person={person} /> : shown}
    </Section>
  );
}

/** For one person, or else for those who are ticked. */
export function WeeklyHoursForm({ person }: { person?: Stylist }) {
  return (
    <Loaded query={useQuery(businessQuery(useWorkspace().id))}>
      {({ opening_hours }) => (
        <Fields person={person} start={asPeriods(person?.weekly_hours ?? opening_hours)} />
      )}
    </Loaded>
  );
}

function Fields({ person, start }: { person?: Stylist; start: Period[] }) {
  const t = useTexts(scheduleTexts);
  const { staff } = useSalon();
  const form = useZodForm({
    schema: z.object({
      people: z.array(z.string()).check(z.minLength(1, t('choosePeople'))),
      follows: z.boolean(),
      weekly_hours: hoursField,
    }),
    initialValues: {
      people: person ? [person.id] : [],
      follows: person?.weekly_hours === null,
      weekly_hours: start,
    },
    submit: ({ people, follows, weekly_hours }) =>
      setWeeklyHours(people, follows ? null : weekly_hours),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={person ? undefined : closeDialog}>
      {!person && (
        <CheckList label={t('people')} options={staff} {...form.getInputProps('people')} />
      )}
      <Switch label={t('follows')} {...form.getInputProps('follows', { type: 'checkbox' })} />
      {!form.values.follows && (
        <>
          <Text size="sm" c="dimmed">
            {t('breaks')}
          </Text>
          <HoursInput {...form.getInputProps('weekly_hours')} />
        </>
      )}
    </Form>
  );
}
