import '@mantine/dates/styles.layer.css';
import 'dayjs/locale/vi';
import { DateInput, type DateInputProps } from '@mantine/dates';
import { IconCalendar } from '@tabler/icons-react';
import { useUnreadText } from '../form/use-unread-text';
import { useLocale } from '../i18n/i18n';
import { useTexts } from '../i18n/texts';
import { type DayLimits, problemWithDay } from './day-problem';
import { parseDay } from './days';
import { dateTexts } from './texts';

/** A day, typed as `21/12/2026` or picked from a calendar. */
export function DayInput(props: Omit<DateInputProps, keyof DayLimits> & DayLimits) {
  const t = useTexts(dateTexts);
  const unread = useUnreadText(props.value, (text) => problemWithDay(text, props));
  const error = unread.error ?? props.error;
  return (
    <DateInput
      locale={useLocale()}
      valueFormat="DD/MM/YYYY"
      dateParser={parseDay}
      leftSection={<IconCalendar size={16} />}
      ariaLabels={{ nextMonth: t('nextMonth'), previousMonth: t('previousMonth') }}
      clearButtonProps={{ 'aria-label': t('clear') }}
      // A refused form focuses the field, and its calendar would open over the reason.
      popoverProps={error ? { offset: 48 } : undefined}
      {...props}
      {...unread.inputProps}
      fixOnBlur={!unread.problem}
      error={error}
      onChange={(day) => {
        unread.settle();
        props.onChange?.(day);
      }}
    />
  );
}
