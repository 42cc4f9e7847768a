import { defineTexts } from '@/shared/i18n/texts';

export const settingTexts = defineTexts({
  title: { vi: 'Cài đặt hệ thống', en: 'System settings' },
  public: { vi: 'Công khai', en: 'Public' },
  publicHint: { vi: 'Ai cũng đọc được các cài đặt này.', en: 'Anyone can read these.' },
  supportEmail: { vi: 'E-mail hỗ trợ', en: 'Support e-mail' },
  supportPhone: { vi: 'Điện thoại hỗ trợ', en: 'Support phone' },
  inFooter: { vi: 'Hiện ở chân trang.', en: 'Shown in the footer.' },
  registrations: { vi: 'Nhận đơn đăng ký mở tiệm', en: 'Take applications to list a business' },
  reviews: { vi: 'Nhận đánh giá mới', en: 'Take new reviews' },
  private: { vi: 'Nội bộ', en: 'Private' },
  privateHint: {
    vi: 'Chỉ người có quyền cài đặt hệ thống đọc được.',
    en: 'Only those who manage system settings can read these.',
  },
  trial: { vi: 'Số ngày dùng thử Premium', en: 'Days of Premium on approval' },
  trialHint: {
    vi: 'Tặng cho tiệm khi đơn được duyệt. 0 là không tặng.',
    en: 'Given to a business when its application is approved. 0 gives none.',
  },
  alert: { vi: 'E-mail nhận báo', en: 'E-mail for alerts' },
  alertHint: {
    vi: 'Nhận thư mỗi khi có đơn đăng ký hoặc yêu cầu hỗ trợ mới.',
    en: 'Gets a mail for each new application and support ticket.',
  },
});
