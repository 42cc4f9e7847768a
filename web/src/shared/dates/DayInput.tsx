import '@mantine/dates/styles.layer.css';
import 'dayjs/locale/vi';
import { DateInput, type DateInputProps } from '@mantine/dates';
import { IconCalendar } from '@tabler/icons-react';
import { useLocale } from '../i18n/i18n';
import { useTexts } from '../i18n/texts';
import { parseDay } from './days';
import { dateTexts } from './texts';

/** A day, typed as `21/12/2026` or picked from a calendar. */
export function DayInput(props: DateInputProps) {
  const t = useTexts(dateTexts);
  return (
    <DateInput
      locale={useLocale()}
      valueFormat="DD/MM/YYYY"
      dateParser={parseDay}
      leftSection={<IconCalendar size={16} />}
      ariaLabels={{ nextMonth: t('nextMonth'), previousMonth: t('previousMonth') }}
      clearButtonProps={{ 'aria-label': t('clear') }}
      {...props}
    />
  );
}
