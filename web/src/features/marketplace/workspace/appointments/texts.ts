import { defineTexts } from '@/shared/i18n/texts';

export const diaryTexts = defineTexts({
  title: { vi: 'Lịch hẹn', en: 'Appointments' },
  lead: {
    vi: 'Khách đặt qua Tiệm sẽ nhận e-mail khi bạn xác nhận, dời hoặc huỷ lịch.',
    en: 'Whoever asked online gets a mail when you confirm, move or cancel.',
  },
  search: { vi: 'Tìm tên hoặc số điện thoại', en: 'Search by name or phone' },
  none: { vi: 'Không có lịch hẹn nào ở đây', en: 'No appointments here' },
  today: { vi: 'Hôm nay', en: 'Today' },
  customer: { vi: 'Tên khách', en: 'Customer’s name' },
  noteHint: {
    vi: 'Khách đặt qua Tiệm cũng đọc được.',
    en: 'A customer who asked online can read it too.',
  },
  badTime: { vi: 'Hãy chọn giờ', en: 'Choose a time' },
  add: { vi: 'Thêm lịch hẹn', en: 'Add an appointment' },
  added: { vi: 'Đã thêm lịch hẹn', en: 'Appointment added' },
  confirm: { vi: 'Xác nhận', en: 'Confirm' },
  confirmed: { vi: 'Đã xác nhận lịch hẹn', en: 'Appointment confirmed' },
  restore: { vi: 'Khôi phục và xác nhận', en: 'Restore and confirm' },
  edit: { vi: 'Sửa lịch hẹn', en: 'Change the appointment' },
  toPast: {
    vi: 'Lịch hẹn sẽ dời về {{time}}, là thời điểm đã qua.',
    en: 'The appointment moves to {{time}}, which has passed.',
  },
  'toPast.mailed': {
    vi: 'Lịch hẹn sẽ dời về {{time}}, là thời điểm đã qua, và khách sẽ nhận e-mail báo giờ này.',
    en: 'The appointment moves to {{time}}, which has passed, and the customer is mailed that time.',
  },
  'delete.message': {
    vi: 'Lịch hẹn của {{name}} sẽ bị xoá vĩnh viễn và khách không được báo. Muốn báo cho khách, hãy huỷ lịch hẹn.',
    en: 'The appointment of {{name}} will be deleted for good, without telling them. To let them know, cancel it instead.',
  },
});
