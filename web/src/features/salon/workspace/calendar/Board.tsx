import { Group, Paper, Text } from '@mantine/core';
import { type CSSProperties, type ReactNode, useCallback } from 'react';
import { useNavigate } from 'react-router';
import { appointmentTexts } from '@/features/marketplace/appointments/texts';
import { today } from '@/shared/dates/days';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { Loaded } from '@/shared/ui/states';
import { formatWeekday } from '../../slots/slots';
import { openNewBooking } from '../bookings/NewBookingForm';
import { bookingTexts } from '../bookings/texts';
import type { Stylist } from '../staff/api';
import { StylistAvatar } from '../staff/StylistName';
import { useSalon } from '../use-salon';
import { weekOf } from './DayStepper';
import { type Column, type Entry, formerStaffId, useBoard } from './use-board';
import { hourBefore, readWallClock, toWallClock } from './wall-clock';
import 'react-big-calendar/lib/css/react-big-calendar.css';
import 'react-big-calendar/lib/addons/dragAndDrop/styles.css';
import dayjs from 'dayjs';
import updateLocale from 'dayjs/plugin/updateLocale';
import { Calendar, dayjsLocalizer } from 'react-big-calendar';
import dragAndDrop from 'react-big-calendar/lib/addons/dragAndDrop';
import classes from './Board.module.css';

// The add-on is CommonJS, whose default export some bundlers leave wrapped.
const withDragAndDrop = (dragAndDrop as { default?: typeof dragAndDrop }).default ?? dragAndDrop;
const DragCalendar = withDragAndDrop<Entry, Column>(Calendar);
// Given the time zone plugin, the localizer shifts the grid by the browser's offset.
const localizer = dayjsLocalizer(
  new Proxy(dayjs, { get: (plain, key) => (key === 'tz' ? undefined : Reflect.get(plain, key)) }),
);
dayjs.extend(updateLocale);
dayjs.updateLocale('en', { weekStart: 1 });

const components = {
  event: EntryCard,
  header: DayHeading,
  resourceHeader: ({ resource }: { resource: Column }) => (
    <Group gap={6} justify="center" wrap="nowrap" h={44}>
      <StylistAvatar person={resource} size={26} />
      {/* Wrapped, because a Vietnamese name ends in the word that people go by. */}
      <Text size="sm" fw={600} lh={1.15} ta="left" style={{ whiteSpace: 'normal' }}>
        {resource.name}
      </Text>
    </Group>
  ),
};

function DayHeading({ date }: { date: Date }) {
  const { day } = readWallClock(date);
  return (
    <Text size="sm" fw={600} py={6}>
      {formatWeekday(day, useLocale())}
    </Text>
  );
}

function EntryCard({ event: { booking, start, end } }: { event: Entry }) {
  const t = useTexts(appointmentTexts);
  const { customer_name, service_name, status, paid_at } = booking;
  const state = paid_at ? bookingTexts.t('paid') : status !== 'confirmed' && t(status);
  const hasThirdLine = end.getTime() - start.getTime() >= 45 * 60_000;
  return (
    <>
      <b>
        {readWallClock(start).time} {customer_name}
      </b>
      <div>{state && !hasThirdLine ? `${state} · ${service_name}` : service_name}</div>
      {state && hasThirdLine && <div>{state}</div>}
    </>
  );
}

interface Props {
  view: 'day' | 'week';
  day: string;
  people: Stylist[];
  /** Also the bookings of people who have been deleted. */
  showsFormer: boolean;
  /** Stands in for a board that would have no column. */
  empty: ReactNode;
}

/** A column for each person, or for each day of the week. A booking opens on a tap, and moves by dragging. */
export function Board({ view, day, people, showsFormer, empty }: Props) {
  const { base, zone, may } = useSalon();
  const navigate = useNavigate();
  const { query, entries, columns, hours, isWorking, move, canMove } = useBoard(
    view === 'day' ? [day] : weekOf(day),
    people,
    showsFormer,
  );
  const open = ({ booking }: Entry) => navigate(`${base}/bookings/${booking.id}`);
  // A phone has room for two days of the week, so it starts at the chosen one.
  const scrollToDay = useCallback(
    (board: HTMLElement | null) => {
      const place = view === 'week' ? weekOf(day).indexOf(day) : 0;
      const width = board?.querySelector('.rbc-day-slot')?.clientWidth ?? 0;
      board?.querySelector('.rbc-time-content')?.scrollTo({ left: place * width });
    },
    [view, day],
  );
  return (
    <Loaded query={query}>
      {() =>
        columns.length === 0 ? (
          empty
        ) : (
          <Paper ref={scrollToDay} withBorder className={classes.board} mod={{ view }}>
            <DragCalendar
              localizer={localizer}
              components={components}
              formats={{
                timeGutterFormat: 'HH:mm',
                selectRangeFormat: ({ start }) => readWallClock(start).time,
                eventTimeRangeFormat: ({ start }) => readWallClock(start).time,
              }}
              toolbar={false}
              view={view}
              date={new Date(`${day}T12:00`)}
              onView={() => {}}
              onNavigate={() => {}}
              drilldownView={null}
              getNow={() => toWallClock(new Date(), zone)}
              min={new Date(2000, 0, 1, hours.first)}
              max={new Date(2000, 0, 1, hours.last - 1, 59)}
              scrollToTime={
                day === today(zone) ? hourBefore(toWallClock(new Date(), zone)) : undefined
              }
              step={15}
              timeslots={4}
              showMultiDayTimes
              dayLayoutAlgorithm="no-overlap"
              events={entries}
              resources={view === 'day' ? columns : undefined}
              eventPropGetter={({ booking, color }) => ({
                className: classes[booking.status],
                style: { '--color': color } as CSSProperties,
              })}
              slotPropGetter={(start, staffId) => ({
                className: isWorking(start, staffId) ? undefined : classes.closed,
              })}
              onSelectEvent={open}
              onKeyPressEvent={(entry, { nativeEvent }) =>
                nativeEvent instanceof KeyboardEvent && nativeEvent.key === 'Enter' && open(entry)
              }
              selectable={may('bookings.create') && 'ignoreEvents'}
              onSelectSlot={({ start, resourceId }) =>
                openNewBooking({
                  ...readWallClock(start),
                  staffId:
                    resourceId === formerStaffId
                      ? undefined
                      : (resourceId?.toString() ??
                        (people.length === 1 ? people[0]?.id : undefined)),
                })
              }
              resizable={false}
              draggableAccessor={canMove}
              onEventDrop={({ event, start, resourceId }) =>
                move(event, new Date(start), resourceId?.toString())
              }
            />
          </Paper>
        )
      }
    </Loaded>
  );
}
