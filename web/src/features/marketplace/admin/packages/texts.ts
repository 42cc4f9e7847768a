import { defineTexts } from '@/shared/i18n/texts';

export const packageTexts = defineTexts({
  title: { vi: 'Gói thành viên', en: 'Packages' },
  lead: {
    vi: 'Giá mới áp dụng cho đơn đặt từ nay. Giới hạn mới có hiệu lực ngay, nhưng không xoá gì của tiệm.',
    en: 'A new price applies to new orders. New limits apply at once, but delete nothing that a business has.',
  },
  add: { vi: 'Thêm gói', en: 'Add a package' },
  name: { vi: 'Tên gói', en: 'Name' },
  price: { vi: 'Giá', en: 'Price' },
  priceFor: {
    vi: '{{price}} / {{count}} tháng',
    en: { one: '{{price}} / {{count}} month', other: '{{price}} / {{count}} months' },
  },
  months: { vi: 'Thời hạn (tháng)', en: 'Length in months' },
  photos: { vi: 'Số ảnh', en: 'Photos' },
  posts: { vi: 'Bài viết mỗi tháng', en: 'Posts a month' },
  rank: { vi: 'Thứ hạng', en: 'Rank' },
  rankHint: {
    vi: 'Hạng cao hơn đứng trước trong kết quả tìm kiếm.',
    en: 'A higher rank comes first in listings.',
  },
  onSale: { vi: 'Đang bán', en: 'On sale' },
  retired: { vi: 'Ngừng bán', en: 'Not on sale' },
  fallback: { vi: 'Mặc định', en: 'Default' },
  priceNeeded: { vi: 'Gói trả phí cần có giá.', en: 'A paid package needs a price.' },
});
