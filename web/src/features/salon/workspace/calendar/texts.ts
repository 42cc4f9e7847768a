import { defineTexts } from '@/shared/i18n/texts';

export const calendarTexts = defineTexts({
  title: { vi: 'Lịch hẹn', en: 'Calendar' },
  view: { vi: 'Cách xem', en: 'View' },
  day: { vi: 'Ngày', en: 'Day' },
  week: { vi: 'Tuần', en: 'Week' },
  unassigned: { vi: 'Chưa phân công', en: 'Unassigned' },
  pending: { vi: 'Chờ xác nhận', en: 'To confirm' },
  requests: { vi: 'Yêu cầu cũ', en: 'Old requests' },
  today: { vi: 'Hôm nay', en: 'Today' },
  previous: { vi: 'Lùi lại', en: 'Previous' },
  next: { vi: 'Tiếp theo', en: 'Next' },
  date: { vi: 'Chọn ngày', en: 'Go to a date' },
  person: { vi: 'Lịch của ai', en: 'Whose calendar' },
  everyone: { vi: 'Cả salon', en: 'Everyone' },
  move: { vi: 'Dời lịch hẹn', en: 'Move the booking' },
  moveMessage: {
    vi: 'Dời lịch hẹn của {{name}} từ {{from}} sang {{to}}?',
    en: 'Move the booking of {{name}} from {{from}} to {{to}}?',
  },
  moved: { vi: 'Đã dời lịch hẹn', en: 'The booking is moved' },
  'none.unassigned': {
    vi: 'Không có lịch hẹn nào chờ người nhận',
    en: 'No booking is waiting to be picked',
  },
  'none.pending': {
    vi: 'Không có lịch hẹn nào chờ xác nhận',
    en: 'No booking is waiting to be confirmed',
  },
  noStaff: { vi: 'Chưa có ai trên lịch', en: 'Nobody is on the calendar yet' },
  noStaffHint: {
    vi: 'Mỗi nhân viên có một cột ở đây.',
    en: 'Each person on the staff gets a column here.',
  },
  notLinked: {
    vi: 'Tài khoản của bạn chưa được gắn với người thợ nào. Hãy nhờ chủ salon.',
    en: 'Your login is not tied to anyone on the staff yet. Ask the owner.',
  },
  notLive: {
    vi: 'Khách chưa đặt lịch trực tuyến được, vì salon chưa thiết lập xong.',
    en: 'Customers cannot book online yet, because the set-up is not finished.',
  },
  paused: { vi: 'Đặt lịch trực tuyến đang tạm dừng.', en: 'Online booking is paused.' },
  setUp: { vi: 'Tiếp tục thiết lập', en: 'Continue the set-up' },
  requestsLead: {
    vi: 'Các yêu cầu này có từ trước khi bật phân hệ Salon, và không giữ chỗ trên lịch.',
    en: 'These came before the salon module was on, and hold no time on the calendar.',
  },
  'none.requests': { vi: 'Không còn yêu cầu cũ', en: 'No old request is left' },
  bookRequest: { vi: 'Xếp vào lịch', en: 'Put it on the calendar' },
  decline: { vi: 'Từ chối', en: 'Turn it down' },
  declineMessage: {
    vi: 'Yêu cầu của {{name}} sẽ bị huỷ.',
    en: 'The request from {{name}} will be cancelled.',
  },
  declined: { vi: 'Đã huỷ yêu cầu', en: 'The request is cancelled' },
});
