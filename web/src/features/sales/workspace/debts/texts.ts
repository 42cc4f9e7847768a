import { defineTexts } from '@/shared/i18n/texts';

export const debtTexts = defineTexts({
  title: { vi: 'Khách nợ', en: 'Debts' },
  lead: {
    vi: 'Những đơn đã bán mà khách chưa trả đủ, nợ lâu nhất ở trên.',
    en: 'What customers have yet to pay for their sales, the oldest first.',
  },
  search: { vi: 'Tìm theo tên hoặc số điện thoại', en: 'Search by name or phone' },
  total: { vi: 'Tổng nợ: {{amount}}', en: 'Owed in all: {{amount}}' },
  none: { vi: 'Không ai nợ', en: 'Nobody owes anything' },
  noneHint: {
    vi: 'Đơn bán ghi nợ hoặc chưa trả đủ sẽ hiện ở đây.',
    en: 'A sale that is put on account, or not paid in full, appears here.',
  },
  customer: { vi: 'Khách hàng', en: 'Customer' },
  noCustomer: { vi: 'Đơn chưa ghi tên khách', en: 'Sales with no customer' },
  hiddenCustomer: { vi: 'Khách (ẩn tên)', en: 'A customer (name hidden)' },
  since: { vi: 'Nợ từ', en: 'Since' },
  sinceDay: { vi: 'từ {{day}}', en: 'since {{day}}' },
  sales: { vi: 'Số đơn', en: 'Sales' },
  saleCount: { vi: '{{count}} đơn', en: { one: '{{count}} sale', other: '{{count}} sales' } },
  due: { vi: 'Còn nợ', en: 'Owes' },
  collect: { vi: 'Thu nợ', en: 'Collect' },
  collectFrom: { vi: 'Thu nợ của {{name}}', en: 'Collect from {{name}}' },
  way: { vi: 'Khách trả bằng', en: 'Paid by' },
  amount: { vi: 'Số tiền nhận', en: 'Amount received' },
  amountHint: {
    vi: 'Đang nợ {{amount}}. Đơn cũ nhất được trả trước.',
    en: '{{amount}} is owed. The oldest sale is paid first.',
  },
  collected: { vi: 'Đã thu {{amount}}', en: 'Collected {{amount}}' },
});
