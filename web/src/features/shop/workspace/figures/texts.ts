import { defineTexts } from '@/shared/i18n/texts';

export const figureTexts = defineTexts({
  title: { vi: 'Số liệu đơn online', en: 'Web order figures' },
  lead: {
    vi: 'Chỉ đơn khách đặt trên web, theo ngày đặt. Không tính đơn huỷ, đơn trả và đơn thử.',
    en: 'Web orders only, by the day of the order. Cancelled, returned and test orders are left out.',
  },
  value: { vi: 'Giá trị đơn', en: 'Order value' },
  valueHint: { vi: 'Sau giảm giá, không gồm phí giao', en: 'After discounts, without shipping' },
  orders: { vi: 'Số đơn', en: 'Orders' },
  average: { vi: 'Trung bình mỗi đơn', en: 'Average order' },
  lost: { vi: 'Đơn huỷ hoặc trả', en: 'Cancelled or returned' },
  byStatus: { vi: 'Đơn theo trạng thái', en: 'Orders by status' },
  buyers: { vi: 'Khách mua online', en: 'Web customers' },
  buyersLead: {
    vi: 'Những người đặt hàng trên web trong khoảng này. Giá vốn, lãi và hàng bán chạy nằm trong báo cáo doanh thu.',
    en: 'Those who ordered on the web in this period. Cost, margin and best sellers are in the sales report.',
  },
  customers: { vi: 'Khách đã mua', en: 'Customers' },
  repeat: { vi: 'Khách quay lại', en: 'Repeat customers' },
  repeatHint: { vi: 'Đã mua hơn một lần', en: 'Have bought more than once' },
});
