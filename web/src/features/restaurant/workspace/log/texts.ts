import { defineTexts } from '@/shared/i18n/texts';

export const logTexts = defineTexts({
  title: { vi: 'Nhật ký vận hành', en: 'Operations log' },
  lead: {
    vi: 'Các thao tác trong 30 ngày qua, với thời gian chạy đo trong cơ sở dữ liệu.',
    en: 'The last 30 days of operations, each timed inside the database.',
  },
  audit: { vi: 'Nhật ký thay đổi', en: 'Audit log' },
  refusals: { vi: 'Lần bị từ chối', en: 'Refused attempts' },
  'tab.log': { vi: 'Nhật ký', en: 'Log' },
  'tab.slow': { vi: 'Thao tác chậm', en: 'Slow operations' },
  none: { vi: 'Không có thao tác nào trong thời gian này', en: 'No operations in this time' },
  operation: { vi: 'Thao tác', en: 'Operation' },
  took: { vi: 'Thời gian chạy', en: 'Took' },
  order: { vi: 'Sắp xếp', en: 'Order' },
  latest: { vi: 'Mới nhất trước', en: 'Latest first' },
  slowest: { vi: 'Chậm nhất trước', en: 'Slowest first' },
  period: { vi: 'Khoảng thời gian', en: 'Period' },
  lastDays: {
    vi: '{{count}} ngày qua',
    en: { one: 'The last {{count}} day', other: 'The last {{count}} days' },
  },
  calls: { vi: 'Số lần', en: 'Calls' },
  median: { vi: 'Trung vị', en: 'Median' },
  p95: { vi: '95% nhanh hơn', en: '95% within' },
  max: { vi: 'Chậm nhất', en: 'Slowest' },
});
