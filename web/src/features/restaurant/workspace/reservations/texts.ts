import { defineTexts } from '@/shared/i18n/texts';

export const reservationTexts = defineTexts({
  title: { vi: 'Đặt bàn', en: 'Reservations' },
  'view.upcoming': { vi: 'Sắp tới', en: 'Upcoming' },
  'view.requests': { vi: 'Chờ xác nhận', en: 'To answer' },
  'view.day': { vi: 'Theo ngày', en: 'By day' },
  none: { vi: 'Không có lượt đặt bàn nào', en: 'No reservations' },
  noneHint: {
    vi: 'Khách đặt trên trang của nhà hàng. Với khách gọi điện, bạn tự ghi vào.',
    en: 'Guests ask on the restaurant’s page. Add those who phone yourself.',
  },
  add: { vi: 'Thêm đặt bàn', en: 'Add a reservation' },
  added: { vi: 'Đã ghi đặt bàn', en: 'The reservation is taken down' },
  guest: { vi: 'Khách', en: 'Guest' },
  forgotten: { vi: 'Tài khoản đã xoá', en: 'A deleted account' },
  confirm: { vi: 'Xác nhận', en: 'Confirm' },
  pickTable: { vi: 'Chọn bàn cho {{name}}', en: 'A table for {{name}}' },
  noTable: {
    vi: 'Giờ đó không còn bàn nào vừa trống vừa đủ chỗ.',
    en: 'No table is both large enough and free at that time.',
  },
  confirmed: { vi: 'Đã giữ bàn', en: 'The table is reserved' },
  changeTable: { vi: 'Đổi bàn', en: 'Change the table' },
  checkIn: { vi: 'Đón khách', en: 'Check in' },
  checkedIn: { vi: 'Đã mở bàn cho khách', en: 'The party is seated' },
  noShow: { vi: 'Khách không đến', en: 'Mark as a no-show' },
  noShowAsk: {
    vi: 'Bàn đang giữ cho {{name}} sẽ được trả lại.',
    en: 'The table that is kept for {{name}} becomes free.',
  },
  freed: { vi: 'Đã trả bàn', en: 'The table is free again' },
  decline: { vi: 'Từ chối', en: 'Decline' },
  declineAsk: {
    vi: '{{name}} sẽ nhận được lý do qua e-mail.',
    en: '{{name}} gets the reason by e-mail.',
  },
  declineAskPhone: {
    vi: '{{name}} không có e-mail, nên hãy gọi điện báo khách.',
    en: 'We have no e-mail address for {{name}}, so please phone them.',
  },
  declined: { vi: 'Đã từ chối', en: 'Declined' },
  'why.full': { vi: 'Giờ đó đã kín bàn', en: 'We are full at that time' },
  'why.closed': { vi: 'Hôm đó nhà hàng nghỉ', en: 'We are closed that day' },
  'why.guest': { vi: 'Khách báo huỷ', en: 'The guest called it off' },
});
