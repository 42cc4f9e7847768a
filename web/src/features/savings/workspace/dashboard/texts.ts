import { defineTexts } from '@/shared/i18n/texts';

export const deskTexts = defineTexts({
  title: { vi: 'Quỹ tiết kiệm', en: 'Savings desk' },
  held: { vi: 'Tổng số dư', en: 'Total balance' },
  books: { vi: 'Sổ đang gửi', en: 'Open books' },
  cash_in: { vi: 'Thu hôm nay', en: 'In today' },
  cash_out: { vi: 'Chi hôm nay', en: 'Out today' },
  queued: {
    vi: '{{count}} sổ đang chờ giao dịch viên',
    en: { one: '{{count}} book waits for a teller', other: '{{count}} books wait for a teller' },
  },
  byType: { vi: 'Số dư theo loại', en: 'Balance by type' },
  bookCount: { vi: '{{count}} sổ', en: { one: '{{count}} book', other: '{{count}} books' } },
  maturing: { vi: 'Đáo hạn trong 14 ngày', en: 'Maturing within 14 days' },
  noneMaturing: { vi: 'Không có sổ nào sắp đáo hạn.', en: 'No book matures soon.' },
  latest: { vi: 'Mười giao dịch gần nhất', en: 'The ten latest movements' },
  check: { vi: 'Đối chiếu', en: 'Reconciliation' },
  agrees: {
    vi: 'Số dư của {{count}} sổ khớp với tổng bút toán: {{amount}}.',
    en: {
      one: 'The balance of {{count}} book equals the sum of its entries: {{amount}}.',
      other: 'The balances of all {{count}} books equal the sums of their entries: {{amount}}.',
    },
  },
  differs: {
    vi: 'Số dư lệch với bút toán ở các sổ: {{numbers}}. Hãy báo cho người vận hành hệ thống.',
    en: 'The balance differs from the entries in these books: {{numbers}}. Tell whoever runs the system.',
  },
});
