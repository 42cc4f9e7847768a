import { defineTexts } from '@/shared/i18n/texts';

export const voucherTexts = defineTexts({
  title: { vi: 'Mã giảm giá', en: 'Vouchers' },
  lead: {
    vi: 'Khách chỉ dùng được mã mà bạn cho họ biết.',
    en: 'Customers can use only a code that you have told them.',
  },
  add: { vi: 'Tạo mã', en: 'Create a voucher' },
  search: { vi: 'Tìm mã', en: 'Search codes' },
  none: { vi: 'Chưa có mã giảm giá nào', en: 'No vouchers yet' },
  code: { vi: 'Mã', en: 'Code' },
  codeHint: {
    vi: 'Không phân biệt hoa thường, dấu và khoảng trắng.',
    en: 'Case, accents and spaces do not matter.',
  },
  kind: { vi: 'Kiểu giảm', en: 'Kind' },
  percent: { vi: 'Theo phần trăm', en: 'A percent' },
  fixed: { vi: 'Một số tiền', en: 'A fixed sum' },
  percentOff: { vi: 'Phần trăm giảm', en: 'Percent off' },
  amountOff: { vi: 'Số tiền giảm', en: 'Sum off' },
  cap: { vi: 'Giảm tối đa', en: 'At most' },
  minimum: { vi: 'Tiền hàng tối thiểu', en: 'Minimum order' },
  maxUses: { vi: 'Tổng lượt dùng', en: 'Uses in all' },
  perCustomer: { vi: 'Lượt cho mỗi khách', en: 'Uses per customer' },
  off: { vi: 'Giảm {{off}}', en: '{{off}} off' },
  upTo: { vi: 'tối đa {{sum}}', en: 'up to {{sum}}' },
  from: { vi: 'đơn từ {{sum}}', en: 'from {{sum}}' },
  used: { vi: 'Đã dùng', en: 'Used' },
  each: { vi: '{{count}} lượt mỗi khách', en: '{{count}} per customer' },
});
