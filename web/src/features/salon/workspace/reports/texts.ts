import { defineTexts } from '@/shared/i18n/texts';

export const reportTexts = defineTexts({
  title: { vi: 'Báo cáo', en: 'Reports' },
  mine: { vi: 'Số liệu của tôi', en: 'My figures' },
  lead: {
    vi: 'Doanh thu tính vào ngày trả đủ tiền, hoàn tiền tính vào ngày hoàn.',
    en: 'Takings count on the day a check-out is paid, and refunds on their own day.',
  },
  takings: { vi: 'Doanh thu', en: 'Takings' },
  completed: { vi: 'Lượt đã làm', en: 'Completed' },
  cancelled: { vi: 'Lượt huỷ', en: 'Cancelled' },
  no_shows: { vi: 'Khách không đến', en: 'No-shows' },
  staff: { vi: 'Theo nhân viên', en: 'By person' },
  services: { vi: 'Theo dịch vụ', en: 'By service' },
  times: { vi: '{{count}} lượt', en: '{{count}} done' },
  nothing: { vi: 'Không có gì trong thời gian này.', en: 'Nothing in this period.' },
  revenue: { vi: 'Doanh thu theo tài khoản và thuế suất', en: 'Revenue by account and tax rate' },
  account: { vi: 'Tài khoản', en: 'Account' },
  rate: { vi: 'Thuế suất', en: 'Tax rate' },
  net: { vi: 'Chưa thuế', en: 'Before tax' },
  tax: { vi: 'Thuế', en: 'Tax' },
  gross: { vi: 'Tổng thu', en: 'With tax' },
  total: { vi: 'Tổng cộng', en: 'Total' },
});
