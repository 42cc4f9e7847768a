import { Divider, Input, Stack } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { z } from 'zod/mini';
import { DayInput } from './DayInput';
import { type Period, periodsOn, problemOn, type Weekday, weekdays } from './hours';
import { hoursTexts } from './texts';

/** The schema of a form's field that `HoursInput` edits. */
export const hoursField = z.custom<Period[]>().check(
  z.refine((periods) => weekdays.every((day) => !problemOn(periods, day)), {
    error: () => hoursTexts.t('invalid'),
  }),
);

interface Props {
  value?: Period[];
  onChange: (periods: Period[]) => void;
  error?: ReactNode;
}

export function HoursInput({ value = [], onChange, error }: Props) {
  const setDay = (changed: Weekday, periods: Period[]) =>
    onChange(weekdays.flatMap((day) => (day === changed ? periods : periodsOn(value, day))));

  const copyToWeek = (source: Weekday) =>
    onChange(weekdays.flatMap((day) => periodsOn(value, source).map((one) => ({ ...one, day }))));

  return (
    <Stack gap="sm">
      {weekdays.map((day) => (
        <Fragment key={day}>
          <DayInput
            day={day}
            periods={periodsOn(value, day)}
            problem={problemOn(value, day)}
            onChange={(periods) => setDay(day, periods)}
            onCopy={day === value[0]?.day ? () => copyToWeek(day) : undefined}
          />
          <Divider color="var(--tiem-line)" />
        </Fragment>
      ))}
      {error && <Input.Error role="alert">{error}</Input.Error>}
    </Stack>
  );
}
