import { defineTexts } from '@/shared/i18n/texts';

export const siteTexts = defineTexts({
  announcement: { vi: 'Thông báo', en: 'Announcement' },
  dismiss: { vi: 'Ẩn thông báo này', en: 'Dismiss this announcement' },
  explore: { vi: 'Khám phá', en: 'Explore' },
  search: { vi: 'Tìm tiệm', en: 'Find a place' },
  blog: { vi: 'Blog', en: 'Blog' },
  owners: { vi: 'Dành cho chủ tiệm', en: 'For owners' },
  apply: { vi: 'Đăng ký mở tiệm', en: 'List your business' },
  packages: { vi: 'Gói thành viên', en: 'Packages' },
  help: { vi: 'Hỗ trợ', en: 'Help' },
  registrationsClosed: {
    vi: 'Tiệm đang tạm ngưng nhận đơn đăng ký mới. Mời bạn quay lại sau.',
    en: 'We are not taking new applications at present. Please come back later.',
  },
});
