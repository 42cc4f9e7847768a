import { defineTexts } from '../../../shared/i18n/texts';

export const homeTexts = defineTexts('home', {
  title: { vi: 'Tìm tiệm ưng ý, ngay gần nhà bạn', en: 'Find your new favourite place nearby' },
  lead: {
    vi: 'Spa, tiệm tóc, quán ăn, cửa hàng: xem dịch vụ, giá và giờ mở cửa trước khi ghé.',
    en: 'Spas, salons, restaurants and shops: see services, prices and hours before you go.',
  },
  categories: { vi: 'Hôm nay bạn cần gì?', en: 'What do you need today?' },
  newest: { vi: 'Mới có trên Tiệm', en: 'New on Tiệm' },
  seeAll: { vi: 'Xem tất cả', en: 'See all' },
  noListings: {
    vi: 'Chưa có tiệm nào. Hãy là người đầu tiên!',
    en: 'No business yet. Be the first!',
  },
  'owners.title': { vi: 'Bạn đang có một tiệm?', en: 'Do you run a business?' },
  'owners.lead': {
    vi: 'Đưa tiệm lên đây để khách quanh vùng tìm thấy bạn.',
    en: 'List it here, so that people nearby can find you.',
  },
  'owners.apply': { vi: 'Đăng ký mở tiệm', en: 'List your business' },
  step1: { vi: 'Điền tên, địa chỉ và số điện thoại', en: 'Give its name, address and phone' },
  step2: { vi: 'Nhận e-mail khi đơn được duyệt', en: 'Get a mail when it is approved' },
  step3: { vi: 'Đăng dịch vụ, giá và giờ mở cửa', en: 'Publish services, prices and hours' },
});
