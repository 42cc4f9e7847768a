import { Alert, Anchor, Button, Group, Paper } from '@mantine/core';
import { IconCalendar, IconPlus, IconWalk } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { waitingBookingsQuery } from '../bookings/api';
import { openNewBooking } from '../bookings/NewBookingForm';
import { bookingTexts } from '../bookings/texts';
import { salonRulesQuery } from '../settings/api';
import { useSalon } from '../use-salon';
import { Board } from './Board';
import { DayStepper, useShownDay } from './DayStepper';
import { OldRequests, oldRequestsQuery } from './OldRequests';
import { calendarTexts } from './texts';
import { WaitingList } from './WaitingList';

export default function CalendarPage() {
  const t = useTexts(calendarTexts);
  const url = useUrlState();
  const salon = useSalon();
  const day = useShownDay();
  const seesAll = salon.may('bookings.read', 'all');
  const counts = {
    unassigned: useQuery(waitingBookingsQuery(salon, 'unassigned', 1)).data?.total,
    pending: useQuery(waitingBookingsQuery(salon, 'pending', 1)).data?.total,
    requests: useQuery({ ...oldRequestsQuery(salon, 1), enabled: seesAll }).data?.total,
  };
  const views = [
    'day',
    'week',
    'unassigned',
    ...(['pending', 'requests'] as const).filter(
      (view) => counts[view] || url.text('view') === view,
    ),
  ] as const;
  const view = url.choice('view', views);
  const people = seesAll ? salon.staff : salon.staff.filter((person) => person === salon.me);
  const chosen = people.filter(({ id }) => id === url.text('person'));
  const isBoard = view === 'day' || view === 'week';

  return (
    <>
      <PageHeader
        title={t('title')}
        actions={
          salon.may('bookings.create') && (
            <>
              <Button
                variant="default"
                leftSection={<IconWalk size={18} />}
                aria-haspopup="dialog"
                onClick={() => openNewBooking({ isWalkIn: true })}
              >
                {bookingTexts.t('walkIn')}
              </Button>
              <Button
                leftSection={<IconPlus size={18} />}
                aria-haspopup="dialog"
                onClick={() => openNewBooking({ day })}
              >
                {bookingTexts.t('new')}
              </Button>
            </>
          )
        }
      />
      <OfflineNotice />
      <ListControls>
        <ListTabs
          name="view"
          label={t('view')}
          options={views}
          optionLabel={(option) =>
            option !== 'day' && option !== 'week' && counts[option]
              ? `${t(option)} (${counts[option]})`
              : t(option)
          }
        />
        {isBoard && (
          <Group gap="xs">
            {seesAll && people.length > 1 && (
              <ListFilter
                name="person"
                label={t('person')}
                options={['', ...people.map(({ id }) => id)]}
                optionLabel={(id) => salon.personOf(id)?.name ?? t('everyone')}
              />
            )}
            <DayStepper step={view === 'day' ? 1 : 7} />
          </Group>
        )}
      </ListControls>
      {isBoard && (
        <Loaded query={salon.team}>
          {() => (
            <Board
              view={view}
              day={day}
              people={chosen.length > 0 ? chosen : people}
              showsFormer={seesAll && chosen.length === 0}
              empty={
                <Paper withBorder>
                  <Empty
                    icon={IconCalendar}
                    title={t('noStaff')}
                    hint={t(seesAll ? 'noStaffHint' : 'notLinked')}
                  />
                </Paper>
              }
            />
          )}
        </Loaded>
      )}
      {(view === 'unassigned' || view === 'pending') && <WaitingList kind={view} />}
      {view === 'requests' && <OldRequests />}
    </>
  );
}

function OfflineNotice() {
  const t = useTexts(calendarTexts);
  const { id, base, may } = useSalon();
  const { data: rules } = useQuery({ ...salonRulesQuery(id), enabled: may('settings.read') });
  if (!rules || (rules.setup_step === 'done' && !rules.is_paused)) return null;
  const isSetUp = rules.setup_step === 'done';
  return (
    <Alert color="yellow" mb="md">
      {t(isSetUp ? 'paused' : 'notLive')}{' '}
      {!isSetUp && may('onboarding.run') && (
        <Anchor component={Link} to={`${base}/setup`} inherit fw={600}>
          {t('setUp')}
        </Anchor>
      )}
    </Alert>
  );
}
