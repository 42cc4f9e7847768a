import { defineTexts } from '../../../shared/i18n/texts';

export const appointmentTexts = defineTexts('appointments', {
  pending: { vi: 'Chờ xác nhận', en: 'Pending' },
  confirmed: { vi: 'Đã xác nhận', en: 'Confirmed' },
  cancelled: { vi: 'Đã huỷ', en: 'Cancelled' },
  upcoming: { vi: 'Sắp tới', en: 'Upcoming' },
  past: { vi: 'Đã qua', en: 'Past' },
  when: { vi: 'Thời gian', en: 'When' },
  service: { vi: 'Dịch vụ', en: 'Service' },
  anyService: { vi: 'Chưa chọn, sẽ trao đổi tại tiệm', en: 'Not decided yet' },
  day: { vi: 'Ngày', en: 'Day' },
  time: { vi: 'Giờ', en: 'Time' },
  timeRequired: { vi: 'Hãy chọn giờ', en: 'Choose a time' },
  noTimes: {
    vi: 'Ngày này tiệm không còn giờ mở cửa. Hãy chọn ngày khác.',
    en: 'No opening hours are left on this day. Choose another.',
  },
  name: { vi: 'Họ và tên', en: 'Full name' },
  note: { vi: 'Lời nhắn (không bắt buộc)', en: 'Note (optional)' },
  book: { vi: 'Đặt lịch hẹn', en: 'Ask for an appointment' },
  bookLead: {
    vi: 'Chọn giờ bạn muốn đến. {{name}} sẽ xác nhận, và bạn nhận được e-mail.',
    en: 'Choose when you would like to come. {{name}} will confirm, and you will get a mail.',
  },
  send: { vi: 'Gửi yêu cầu', en: 'Send the request' },
  sent: { vi: 'Đã gửi yêu cầu tới tiệm', en: 'Your request is sent' },
  mine: { vi: 'Lịch hẹn của bạn', en: 'Your appointments' },
  'none.upcoming': { vi: 'Không có lịch hẹn sắp tới', en: 'No upcoming appointments' },
  'none.past': { vi: 'Chưa có lịch hẹn nào đã qua', en: 'No past appointments' },
  cancel: { vi: 'Huỷ lịch hẹn', en: 'Cancel the appointment' },
  'cancel.message': {
    vi: 'Lịch hẹn lúc {{time}} sẽ bị huỷ.',
    en: 'The appointment on {{time}} will be cancelled.',
  },
  'cancel.done': { vi: 'Đã huỷ lịch hẹn', en: 'Appointment cancelled' },
});
