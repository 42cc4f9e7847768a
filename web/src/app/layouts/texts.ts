import { defineTexts } from '../../shared/i18n/texts';

export const layoutTexts = defineTexts({
  skip: { vi: 'Đến nội dung chính', en: 'Skip to the content' },
  search: { vi: 'Tìm tiệm', en: 'Find a place' },
  apply: { vi: 'Đăng ký mở tiệm', en: 'List your business' },
  account: { vi: 'Tài khoản', en: 'Account' },
  toDark: { vi: 'Dùng giao diện tối', en: 'Use the dark theme' },
  toLight: { vi: 'Dùng giao diện sáng', en: 'Use the light theme' },
  tagline: {
    vi: 'Nền tảng mã nguồn mở cho các tiệm ở Việt Nam.',
    en: 'An open-source platform for Vietnam’s local businesses.',
  },
});
