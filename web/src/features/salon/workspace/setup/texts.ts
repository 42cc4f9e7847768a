import { defineTexts } from '@/shared/i18n/texts';

export const setupTexts = defineTexts({
  title: { vi: 'Thiết lập salon', en: 'Set up your salon' },
  lead: {
    vi: 'Bạn có thể dừng bất cứ lúc nào, lần sau sẽ tiếp tục từ bước này.',
    en: 'Stop whenever you like; you will come back to this step.',
  },
  notYours: {
    vi: 'Bước này cần quyền {{names}}. Hãy nhờ chủ tiệm làm, hoặc bỏ qua.',
    en: 'This step takes the permission {{names}}. Leave it to the owner, or go on without it.',
  },
  progress: { vi: 'Bước {{step}} trên {{steps}}', en: 'Step {{step}} of {{steps}}' },
  profile: { vi: 'Hồ sơ', en: 'Profile' },
  hours: { vi: 'Giờ mở cửa', en: 'Hours' },
  services: { vi: 'Dịch vụ', en: 'Services' },
  staff: { vi: 'Nhân viên', en: 'Staff' },
  payments: { vi: 'Thanh toán', en: 'Payments' },
  launch: { vi: 'Mở đặt lịch', en: 'Go live' },
  next: { vi: 'Tiếp tục', en: 'Continue' },
  saveAndNext: { vi: 'Lưu và tiếp tục', en: 'Save and continue' },
  paymentsLead: {
    vi: 'Tiền mặt dùng được ngay. Thêm tài khoản ngân hàng hoặc VNPay nếu bạn muốn nhận cọc.',
    en: 'Cash works at once. Add a bank account or VNPay if you want deposits.',
  },
  goLive: { vi: 'Lưu và mở đặt lịch', en: 'Save and go live' },
  live: { vi: 'Salon đã nhận đặt lịch trực tuyến', en: 'Your salon takes online bookings' },
  share: {
    vi: 'Gửi đường dẫn này cho khách, hoặc đặt lên trang mạng xã hội của bạn:',
    en: 'Send this link to your customers, or put it on your social pages:',
  },
  toCalendar: { vi: 'Mở lịch hẹn', en: 'Open the calendar' },
});
