import { defineTexts } from '@/shared/i18n/texts';

export const savingsReportTexts = defineTexts({
  title: { vi: 'Báo cáo quỹ', en: 'Savings reports' },
  lead: {
    vi: 'Báo cáo của ngày đã qua không bao giờ đổi. Việc đảo, huỷ hay mở lại sổ được trừ vào ngày thực hiện.',
    en: 'A finished day never changes. A reversal, a void or a reopening is taken off on the day it is made.',
  },
  kind: { vi: 'Loại báo cáo', en: 'Report' },
  daily: { vi: 'Ngày', en: 'Daily' },
  monthly: { vi: 'Tháng', en: 'Monthly' },
  branches: { vi: 'Chi nhánh', en: 'By branch' },
  'title.daily': { vi: 'Thu chi ngày {{day}}', en: 'Cash on {{day}}' },
  'title.monthly': {
    vi: 'Mở và đóng sổ tháng {{month}}',
    en: 'Books opened and closed in {{month}}',
  },
  'title.branches': {
    vi: 'Thu chi theo chi nhánh, {{from}} – {{to}}',
    en: 'Cash by branch, {{from}} – {{to}}',
  },
  month: { vi: 'Tháng', en: 'Month' },
  allTypes: { vi: 'Mọi loại', en: 'All types' },
  cash_in: { vi: 'Thu', en: 'In' },
  cash_out: { vi: 'Chi', en: 'Out' },
  difference: { vi: 'Chênh lệch', en: 'Difference' },
  interest: { vi: 'Lãi phát sinh', en: 'Interest credited' },
  opened: { vi: 'Sổ mở', en: 'Opened' },
  closed: { vi: 'Sổ đóng', en: 'Closed' },
});
