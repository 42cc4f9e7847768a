import { defineTexts } from '@/shared/i18n/texts';

export const leaveTexts = defineTexts({
  title: { vi: 'Xin nghỉ', en: 'Time off' },
  lead: {
    vi: 'Khi đơn được duyệt, khách không đặt được lịch trong thời gian đó.',
    en: 'Once it is approved, nobody can be booked in that time.',
  },
  ask: { vi: 'Xin nghỉ', en: 'Ask for time off' },
  asked: { vi: 'Đã gửi đơn xin nghỉ', en: 'The request is sent' },
  reopens: {
    vi: 'Thời gian mới vượt ngoài phần đã duyệt, nên đơn phải được duyệt lại. Trong lúc chờ, khách đặt được lịch vào {{span}}.',
    en: 'The new time goes beyond what was approved, so it must be approved again. Until then, {{span}} can be booked.',
  },
  upcoming: { vi: 'Sắp tới', en: 'Upcoming' },
  past: { vi: 'Đã qua', en: 'Past' },
  pending: { vi: 'Chờ duyệt', en: 'Waiting' },
  approved: { vi: 'Đã duyệt', en: 'Approved' },
  rejected: { vi: 'Không duyệt', en: 'Rejected' },
  none: { vi: 'Không có đơn xin nghỉ nào', en: 'No time off here' },
  person: { vi: 'Nhân viên', en: 'Person' },
  when: { vi: 'Thời gian', en: 'When' },
  from: { vi: 'Từ ngày', en: 'From' },
  to: { vi: 'Đến ngày', en: 'To' },
  fromTime: { vi: 'Từ giờ', en: 'Starting at' },
  toTime: { vi: 'Đến giờ', en: 'Ending at' },
  reason: { vi: 'Lý do', en: 'Reason' },
  reasonHint: { vi: 'Đồng nghiệp cũng đọc được.', en: 'Colleagues can read it too.' },
  withdraw: { vi: 'Rút đơn', en: 'Withdraw' },
  withdrawMessage: { vi: 'Đơn xin nghỉ này sẽ bị xoá.', en: 'This request will be removed.' },
  withdrawn: { vi: 'Đã rút đơn', en: 'The request is withdrawn' },
  approve: { vi: 'Duyệt', en: 'Approve' },
  reject: { vi: 'Không duyệt', en: 'Reject' },
  answer: { vi: 'Lời nhắn (không bắt buộc)', en: 'Answer (optional)' },
  conflicts: {
    vi: '{{count}} lịch hẹn rơi vào thời gian này. Các lịch đó vẫn giữ cho tới khi bạn dời hoặc huỷ.',
    en: {
      one: '{{count}} booking falls in this time. It stays until you move or cancel it.',
      other: '{{count}} bookings fall in this time. They stay until you move or cancel them.',
    },
  },
  noConflicts: {
    vi: 'Không có lịch hẹn nào trong thời gian này.',
    en: 'No booking falls in this time.',
  },
  showConflicts: { vi: 'Lịch hẹn bị ảnh hưởng', en: 'Bookings in this time' },
});
