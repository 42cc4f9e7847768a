import { defineTexts } from '@/shared/i18n/texts';

export const membershipTexts = defineTexts({
  title: { vi: 'Gói thành viên', en: 'Packages' },
  lead: {
    vi: 'Mở tiệm trên Tiệm là miễn phí. Gói trả phí giúp bạn đứng cao hơn khi khách tìm, với nhiều ảnh và bài viết hơn.',
    en: 'Listing a business is free. A paid package puts you higher in search, with more photos and posts.',
  },
  terms: {
    vi: 'Trả một lần, không tự động gia hạn. Gia hạn được cộng vào thời gian còn lại. Nâng cấp có hiệu lực ngay, và gói cũ chạy tiếp sau đó.',
    en: 'You pay once, and nothing renews by itself. A renewal adds to the time left. An upgrade starts at once, and the old package resumes after it.',
  },
  forMonths: {
    vi: 'cho {{count}} tháng',
    en: { one: 'for {{count}} month', other: 'for {{count}} months' },
  },
  forever: { vi: 'không thời hạn', en: 'for as long as you like' },
  listed: { vi: 'Có trang riêng và xuất hiện khi khách tìm', en: 'Your own page, found in search' },
  above: { vi: 'Xếp trên các tiệm dùng gói {{name}}', en: 'Ranked above businesses on {{name}}' },
  photos: { vi: '{{count}} ảnh', en: { one: '{{count}} photo', other: '{{count}} photos' } },
  posts: {
    vi: '{{count}} bài viết mỗi tháng',
    en: { one: '{{count}} post a month', other: '{{count}} posts a month' },
  },
  current: { vi: 'Đang dùng', en: 'Current' },
  apply: { vi: 'Đăng ký mở tiệm', en: 'List a business' },
  choose: { vi: 'Chọn gói {{name}}', en: 'Choose {{name}}' },
  renew: { vi: 'Gia hạn {{name}}', en: 'Renew {{name}}' },
  upgrade: { vi: 'Nâng cấp lên {{name}}', en: 'Upgrade to {{name}}' },
  forBusiness: { vi: 'Dùng cho tiệm', en: 'For the business' },
  noBusiness: {
    vi: 'Bạn chưa có tiệm nào. Gói sẽ được giữ lại và bắt đầu khi tiệm đầu tiên của bạn được duyệt.',
    en: 'You have no business yet. The package waits, and starts when your first one is approved.',
  },
  order: { vi: 'Đặt mua và thanh toán', en: 'Order and pay' },

  orders: { vi: 'Đơn mua gói', en: 'Package orders' },
  none: { vi: 'Chưa có đơn nào', en: 'No orders yet' },
  seePackages: { vi: 'Xem các gói', en: 'See the packages' },
  package: { vi: 'Gói', en: 'Package' },
  business: { vi: 'Tiệm', en: 'Business' },
  waiting: { vi: 'Chưa gắn với tiệm', en: 'No business yet' },
  price: { vi: 'Giá', en: 'Price' },
  pay: { vi: 'Thanh toán', en: 'Pay' },
  receipt: { vi: 'Biên nhận', en: 'Receipt' },
  cancel: { vi: 'Huỷ đơn', en: 'Cancel the order' },
  cancelAsk: {
    vi: 'Đơn {{reference}} sẽ không thanh toán được nữa. Nếu bạn đã chuyển khoản, đừng huỷ mà hãy chờ xác nhận.',
    en: 'Order {{reference}} can then no longer be paid. If you have already sent a transfer, wait for its confirmation instead.',
  },
  cancelled: { vi: 'Đã huỷ đơn', en: 'The order is cancelled' },
});
