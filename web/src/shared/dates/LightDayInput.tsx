import { TextInput } from '@mantine/core';
import { IconCalendar } from '@tabler/icons-react';
import { type FocusEventHandler, type ReactNode, useState } from 'react';
import { useUnreadText } from '../form/use-unread-text';
import { withStandIn } from '../form/with-stand-in';
import { formatDay } from '../format/time';
import { problemWithDay } from './day-problem';
import { parseDay } from './days';

interface Props {
  label: string;
  minDate: string;
  maxDate: string;
  /** Greys a day out in the calendar. It can still be typed. */
  excludeDate?: (day: string) => boolean;
  value?: string | null;
  error?: ReactNode;
  onBlur?: FocusEventHandler<HTMLInputElement>;
  onChange: (day: string | null) => void;
}

function TypedDay({ minDate, maxDate, excludeDate: _, value, onChange, ...props }: Props) {
  const [typed, setTyped] = useState<string>();
  const unread = useUnreadText(value, (text) => problemWithDay(text, { minDate, maxDate, value }));
  return (
    <TextInput
      {...props}
      {...unread.inputProps}
      error={unread.error ?? props.error}
      autoComplete="off"
      leftSection={<IconCalendar size={16} />}
      value={typed ?? formatDay(value ?? '')}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        const day = parseDay(currentTarget.value);
        if (day && day >= minDate && day <= maxDate) onChange(day);
      }}
      onBlur={(event) => {
        if (!unread.problem) setTyped(undefined);
        props.onBlur?.(event);
      }}
    />
  );
}

/** A `DayInput` for public pages, which can be typed in before its calendar is there. */
export const LightDayInput = withStandIn<Props>(
  TypedDay,
  async () => (await import('./DayInput')).DayInput,
);
