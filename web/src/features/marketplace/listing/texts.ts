import { defineTexts } from '@/shared/i18n/texts';

export const listingTexts = defineTexts({
  name: { vi: 'Tên tiệm', en: 'Business name' },
  category: { vi: 'Ngành nghề', en: 'Category' },
  email: { vi: 'E-mail của tiệm', en: 'Business e-mail' },
  description: { vi: 'Giới thiệu', en: 'Description' },
  website: { vi: 'Trang web', en: 'Website' },
  modules: { vi: 'Bạn muốn quản lý thêm gì trên Tiệm?', en: 'What else will you run on Tiệm?' },
  modulesHint: {
    vi: 'Không bắt buộc. Tiệm nào cũng có trang riêng và bảng giá.',
    en: 'Optional. Every business gets its own page and price list.',
  },
  viewPublic: { vi: 'Xem trang của tiệm', en: 'View the public page' },
  active: { vi: 'Đang hoạt động', en: 'Active' },
  inactive: { vi: 'Tạm ẩn', en: 'Inactive' },
  suspended: { vi: 'Bị đình chỉ', en: 'Suspended' },
});
