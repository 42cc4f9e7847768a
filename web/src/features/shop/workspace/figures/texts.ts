import { defineTexts } from '@/shared/i18n/texts';

export const figureTexts = defineTexts({
  sales: { vi: 'Doanh số', en: 'Sales' },
  salesLead: {
    vi: 'Tiền hàng trừ giảm giá, tiền bớt cho khách và khoản không thu, theo ngày đặt. Không tính phí giao, đơn huỷ, đơn trả và đơn thử.',
    en: 'Goods less discounts, goodwill and write-offs, by the day of the order. Shipping, and cancelled, returned and test orders, are left out.',
  },
  orders: { vi: 'Số đơn', en: 'Orders' },
  average: { vi: 'Trung bình mỗi đơn', en: 'Average order' },
  lost: { vi: 'Đơn huỷ hoặc trả', en: 'Cancelled or returned' },
  byStatus: { vi: 'Đơn theo trạng thái', en: 'Orders by status' },
  margin: { vi: 'Lợi nhuận', en: 'Margin' },
  marginLead: {
    vi: 'Doanh số trừ giá vốn tại thời điểm bán.',
    en: 'Sales less the cost at the time of the sale.',
  },
  grossMargin: { vi: 'Lợi nhuận gộp', en: 'Gross margin' },
  marginPercent: { vi: 'Tỷ suất lợi nhuận', en: 'Margin on sales' },
  customers: { vi: 'Khách đã mua', en: 'Customers' },
  repeat: { vi: 'Khách quay lại', en: 'Repeat customers' },
  repeatHint: { vi: 'Đã mua hơn một lần', en: 'Have bought more than once' },
  uncosted: {
    vi: '{{count}} món được bán khi chưa có giá vốn, nên không được tính vào lợi nhuận.',
    en: {
      one: '{{count}} unit was sold without a cost, and is left out of the margin.',
      other: '{{count}} units were sold without a cost, and are left out of the margin.',
    },
  },
  bestSellers: { vi: 'Bán chạy nhất', en: 'Best sellers' },
  sold: { vi: 'đã bán {{count}}', en: '{{count}} sold' },
});
