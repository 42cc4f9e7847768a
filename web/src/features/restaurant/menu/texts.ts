import { defineTexts } from '@/shared/i18n/texts';

export const menuTexts = defineTexts({
  title: { vi: 'Thực đơn', en: 'Menu' },
  search: { vi: 'Tìm món', en: 'Find a dish' },
  categories: { vi: 'Nhóm món', en: 'Categories' },
  empty: { vi: 'Thực đơn chưa có món nào', en: 'The menu has no dishes yet' },
  noMatch: { vi: 'Không có món nào như vậy', en: 'No dish matches' },
  soldOut: { vi: 'Hết món', en: 'Sold out' },
  left: { vi: 'Còn {{count}}', en: '{{count}} left' },
  inCart: { vi: '{{count}} trong giỏ', en: '{{count}} in the cart' },
  seeAll: { vi: 'Xem cả thực đơn', en: 'See the whole menu' },
});
