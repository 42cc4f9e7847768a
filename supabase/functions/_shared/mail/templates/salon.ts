import calendar, { ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import { z } from 'zod';
import type { Locale, Template } from '../letter.ts';

const visitData = z.object({
  news: z.enum(['booked', 'changed', 'reminder']),
  status: z.string(),
  reference: z.string(),
  ticket: z.string(),
  revision: z.number(),
  starts_at: z.coerce.date(),
  ends_at: z.coerce.date(),
  held_until: z.coerce.date().nullable(),
  services: z.array(z.object({ name: z.string(), staff: z.string().nullable() })),
  business_name: z.string(),
  address: z.string(),
  time_zone: z.string(),
});
type Visit = z.infer<typeof visitData>;

const words = {
  booked: { vi: 'Lịch hẹn đã được xác nhận', en: 'Your booking is confirmed' },
  changed: { vi: 'Lịch hẹn đã thay đổi', en: 'Your booking has changed' },
  reminder: { vi: 'Sắp đến lịch hẹn', en: 'Your booking is coming up' },
  pending: { vi: 'Lịch hẹn đang chờ tiệm xác nhận', en: 'Your booking awaits confirmation' },
  held: { vi: 'Đặt cọc để giữ lịch hẹn', en: 'Pay the deposit to keep your booking' },
  cancelled: { vi: 'Lịch hẹn đã huỷ', en: 'Your booking is cancelled' },
  heldUntil: { vi: 'Tiệm giữ chỗ cho bạn đến', en: 'The time is held for you until' },
  action: { vi: 'Xem phiếu hẹn', en: 'Open your ticket' },
  footnote: {
    vi: 'Ai có liên kết này đều xem, dời hoặc huỷ được lịch hẹn, nên bạn đừng chuyển tiếp thư.',
    en: 'Whoever has this link can see, move or cancel the booking, so do not forward this mail.',
  },
} satisfies Record<string, Record<Locale, string>>;

function headline({ status, held_until, news }: Visit) {
  if (status === 'cancelled') return 'cancelled';
  if (held_until) return 'held';
  return status === 'pending' ? 'pending' : news;
}

const eventStatuses: Record<string, ICalEventStatus> = {
  pending: ICalEventStatus.TENTATIVE,
  cancelled: ICalEventStatus.CANCELLED,
};

/** The same id with a higher sequence replaces the event that a calendar already has. */
const calendarFile = (visit: Visit) =>
  calendar({
    prodId: { company: 'Tiem', product: 'Salon' },
    method: ICalCalendarMethod.PUBLISH,
    events: [
      {
        id: `${visit.reference}@tiem`,
        sequence: visit.revision,
        start: visit.starts_at,
        end: visit.ends_at,
        summary: `${visit.business_name}: ${visit.services.map(({ name }) => name).join(', ')}`,
        location: visit.address,
        status: eventStatuses[visit.status] ?? ICalEventStatus.CONFIRMED,
      },
    ],
  }).toString();

const clockOf = (instant: Date, timeZone: string) =>
  instant.toLocaleString('en-GB', { timeZone, dateStyle: 'short', timeStyle: 'short' });

const salonVisit: Template = ({ locale, data }) => {
  const visit = visitData.parse(data);
  const when = (instant: Date) => clockOf(instant, visit.time_zone);
  const title = words[headline(visit)][locale];
  return {
    subject: `${title} · ${visit.business_name}, ${when(visit.starts_at)}`,
    paragraphs: [
      `${title}.`,
      [when(visit.starts_at), visit.business_name, visit.address].join('\n'),
      visit.services.map(({ name, staff }) => (staff ? `${name} · ${staff}` : name)).join('\n'),
      ...(visit.held_until ? [`${words.heldUntil[locale]} ${when(visit.held_until)}.`] : []),
    ],
    action: { label: words.action[locale], path: `/salon/ticket/${visit.ticket}` },
    footnote: words.footnote[locale],
    // A hold that lapses sends no mail, and would leave its event behind.
    attachments: visit.held_until
      ? []
      : [{ filename: `${visit.reference}.ics`, content: calendarFile(visit) }],
  };
};

const newsData = z.object({
  news: z.enum(['booked', 'pending', 'moved', 'cancelled']),
  booking_id: z.string(),
  customer_name: z.string(),
  starts_at: z.coerce.date(),
  time_zone: z.string(),
  slug: z.string(),
});

const deeds = {
  booked: { vi: 'đã đặt lịch lúc', en: 'booked for' },
  pending: { vi: 'chờ bạn xác nhận lịch lúc', en: 'waits for you to confirm' },
  moved: { vi: 'đã dời lịch sang', en: 'moved their booking to' },
  cancelled: { vi: 'đã huỷ lịch lúc', en: 'cancelled their booking for' },
};

const salonNews: Template = ({ locale, data }) => {
  const { news, booking_id, customer_name, starts_at, time_zone, slug } = newsData.parse(data);
  const subject = `${customer_name} ${deeds[news][locale]} ${clockOf(starts_at, time_zone)}`;
  return {
    subject,
    paragraphs: [`${subject}.`],
    action: {
      label: { vi: 'Mở lịch hẹn', en: 'Open the booking' }[locale],
      path: `/w/${slug}/salon/bookings/${booking_id}`,
    },
  };
};

export const salonTemplates = { salon_visit: salonVisit, salon_news: salonNews };
