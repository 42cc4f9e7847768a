import { Button, Paper, Text } from '@mantine/core';
import { IconUserStar } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { addDays, instantAt } from '@/shared/dates/days';
import { formatTime } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { Rows } from '@/shared/list/Rows';
import { openDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { formatWeekday } from '../../slots/slots';
import { DayStepper, useShownDay, weekOf } from '../calendar/DayStepper';
import type { Stylist } from '../staff/api';
import { StylistName } from '../staff/StylistName';
import { staffTexts } from '../staff/texts';
import { useSalon } from '../use-salon';
import { workingTimesQuery } from './api';
import { scheduleTexts } from './texts';
import { WeeklyHoursForm } from './weekly-hours';

export default function RotaPage() {
  const t = useTexts(scheduleTexts);
  const locale = useLocale();
  const { id, base, zone, staff, me, may } = useSalon();
  const days = weekOf(useShownDay());
  const times = useQuery(workingTimesQuery(id, days[0], addDays(days[0], 6)));
  const clock = (instant: string) => formatTime(instant, zone);
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          <>
            {me && (
              <Button component={Link} to={`${base}/staff/${me.id}`} variant="default">
                {t('mine')}
              </Button>
            )}
            {may('schedules.manage') && staff.length > 0 && (
              <Button
                aria-haspopup="dialog"
                onClick={() => openDialog(t('bulk'), <WeeklyHoursForm />, 'lg')}
              >
                {t('bulk')}
              </Button>
            )}
          </>
        }
      />
      <ListControls>
        <DayStepper step={7} />
      </ListControls>
      <Loaded query={times}>
        {(periods) =>
          staff.length === 0 ? (
            <Paper withBorder>
              <Empty icon={IconUserStar} title={staffTexts.t('none')} />
            </Paper>
          ) : (
            <Rows
              label={t('title')}
              rows={staff}
              rowKey={(person) => person.id}
              columns={[
                { header: t('person'), cell: (person) => <StylistName person={person} /> },
                ...days.map((day) => ({
                  header: formatWeekday(day, locale),
                  cell(person: Stylist) {
                    const [start, end] = [day, addDays(day, 1)].map((date) =>
                      Date.parse(instantAt(date, '00:00', zone)),
                    ) as [number, number];
                    const shifts = periods.filter(
                      ({ staff_id, starts_at, ends_at }) =>
                        staff_id === person.id &&
                        Date.parse(starts_at) < end &&
                        Date.parse(ends_at) > start,
                    );
                    if (shifts.length === 0)
                      return (
                        <Text size="xs" c="dimmed">
                          {t('off')}
                        </Text>
                      );
                    return shifts.map(({ starts_at, ends_at }) => (
                      <Text key={starts_at} size="xs" style={{ whiteSpace: 'nowrap' }}>
                        {Date.parse(starts_at) < start ? '00:00' : clock(starts_at)}–
                        {Date.parse(ends_at) >= end ? '24:00' : clock(ends_at)}
                      </Text>
                    ));
                  },
                })),
              ]}
            />
          )
        }
      </Loaded>
    </>
  );
}
