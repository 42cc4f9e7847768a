import { defineTexts } from '@/shared/i18n/texts';

export const supportSessionTexts = defineTexts({
  open: { vi: 'Mở phiên hỗ trợ', en: 'Open a support session' },
  effect: {
    vi: 'Trong một giờ, bạn được xem và sửa lịch hẹn, khách hàng, thanh toán, nhân viên và cài đặt của {{name}}. Chủ tiệm được báo ngay, thấy mọi thay đổi và có thể kết thúc phiên.',
    en: 'For one hour you can see and change the bookings, customers, payments, staff and settings of {{name}}. The owner is told, sees every change, and can end the session.',
  },
  reason: { vi: 'Lý do', en: 'Reason' },
  reasonHint: { vi: 'Chủ tiệm sẽ đọc được lý do này.', en: 'The owner will read it.' },
  opened: { vi: 'Đã mở phiên hỗ trợ', en: 'Support session opened' },
  needed: {
    vi: 'Hồ sơ của tiệm chỉ mở cho quản trị viên trong một phiên hỗ trợ, và chủ tiệm được báo về phiên đó.',
    en: 'A business’s records open to an Admin only during a support session, of which the owner is told.',
  },
  bookingsClosed: {
    vi: 'Lịch hẹn của tiệm chỉ mở trong một phiên hỗ trợ',
    en: 'The bookings open only in a support session',
  },
  banner: {
    vi: 'Phiên hỗ trợ tại {{name}}: còn {{minutes}} phút. Chủ tiệm thấy mọi thay đổi.',
    en: 'Support session in {{name}}: {{minutes}} min left. The owner sees every change.',
  },
  end: { vi: 'Kết thúc phiên', en: 'End the session' },
  ended: { vi: 'Phiên hỗ trợ đã kết thúc', en: 'The support session has ended' },

  notice: {
    vi: '{{name}} thuộc đội hỗ trợ của nền tảng được xem và sửa hồ sơ của tiệm đến {{time}}.',
    en: '{{name}} of the platform’s support can see and change your records until {{time}}.',
  },
  because: { vi: 'Lý do: {{reason}}', en: 'Reason: {{reason}}' },
  someAdmin: { vi: 'Một quản trị viên', en: 'An Admin' },
  changes: { vi: 'Xem các thay đổi', en: 'See the changes' },

  title: { vi: 'Phiên hỗ trợ', en: 'Support sessions' },
  lead: {
    vi: 'Quản trị viên nền tảng chỉ vào được hồ sơ của tiệm trong một phiên dài một giờ, có ghi lý do. Bạn có thể kết thúc phiên bất cứ lúc nào.',
    en: 'A platform Admin can open your records only in a session of one hour, with a reason. You can end it at any time.',
  },
  none: { vi: 'Chưa có phiên hỗ trợ nào', en: 'There has been no support session' },
  who: { vi: 'Người mở và lý do', en: 'Who and why' },
  started: { vi: 'Bắt đầu', en: 'Started' },
  actions: { vi: 'Thao tác', en: 'Actions' },
  runsUntil: { vi: 'Đang mở đến {{time}}', en: 'Open until {{time}}' },
  endedAt: { vi: 'Kết thúc lúc {{time}}', en: 'Ended at {{time}}' },
  only: {
    vi: 'Chỉ các thay đổi trong một phiên hỗ trợ',
    en: 'Only the changes of one support session',
  },
  showAll: { vi: 'Xem toàn bộ nhật ký', en: 'Show the whole log' },
});
