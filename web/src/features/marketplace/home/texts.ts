import { defineTexts } from '@/shared/i18n/texts';

export const homeTexts = defineTexts({
  title: { vi: 'Tìm tiệm gần bạn', en: 'Find a place nearby' },
  seeAll: { vi: 'Xem tất cả', en: 'See all' },
  'owners.apply': { vi: 'Đăng ký mở tiệm', en: 'List your business' },
  step1: { vi: 'Điền tên, địa chỉ và số điện thoại', en: 'Give its name, address and phone' },
  step2: { vi: 'Nhận e-mail khi đơn được duyệt', en: 'Get a mail when it is approved' },
  step3: { vi: 'Đăng dịch vụ, giá và giờ mở cửa', en: 'Publish services, prices and hours' },
});
