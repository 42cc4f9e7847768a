import { defineTexts } from '@/shared/i18n/texts';

export const planTexts = defineTexts({
  title: { vi: 'Gói thành viên', en: 'Package' },
  current: { vi: 'Tiệm đang dùng gói {{name}}', en: 'You are on {{name}}' },
  until: { vi: 'Đến ngày {{day}}', en: 'Until {{day}}' },
  photos: { vi: 'Ảnh', en: 'Photos' },
  posts: { vi: 'Bài viết tháng này', en: 'Posts this month' },
  periods: { vi: 'Thời hạn', en: 'Periods' },
  trial: { vi: '{{name}} (dùng thử)', en: '{{name}} (trial)' },
  noPeriods: {
    vi: 'Tiệm không có gói trả phí nào đang chạy hay đang chờ.',
    en: 'No paid package is running or waiting.',
  },
  afterwards: {
    vi: 'Sau đó tiệm trở về gói miễn phí.',
    en: 'After that, the free package applies.',
  },
});
