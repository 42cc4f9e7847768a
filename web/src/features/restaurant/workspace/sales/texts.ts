import { defineTexts } from '@/shared/i18n/texts';

export const salesTexts = defineTexts({
  title: { vi: 'Doanh số', en: 'Sales' },
  lead: {
    vi: 'Các đơn không bị huỷ, đã trừ phần bớt cho khách và xoá nợ, tính theo ngày gửi bếp.',
    en: 'Orders that were not cancelled, less goodwill and write-offs, on the day they were sent.',
  },
  allBranches: { vi: 'Mọi chi nhánh', en: 'All branches' },
  orders: { vi: 'Số đơn', en: 'Orders' },
  byDish: { vi: 'Theo món', en: 'By dish' },
  byBranch: { vi: 'Theo chi nhánh', en: 'By branch' },
  parties: { vi: '{{count}} lượt bàn', en: { one: '{{count}} party', other: '{{count}} parties' } },
});
