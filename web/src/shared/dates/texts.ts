import { defineTexts } from '../i18n/texts';

export const dateTexts = defineTexts({
  from: { vi: 'Từ ngày', en: 'From' },
  to: { vi: 'Đến ngày', en: 'To' },
  required: {
    vi: 'Chọn ngày, hoặc gõ như 21/12/2026',
    en: 'Pick a day, or type one like 21/12/2026',
  },
  noSuchDay: {
    vi: 'Không có ngày này. Hãy gõ như 21/12/2026',
    en: 'There is no such day. Type one like 21/12/2026',
  },
  tooEarly: { vi: 'Chọn ngày từ {{day}} trở đi', en: 'Pick {{day}} or a later day' },
  tooLate: { vi: 'Chọn ngày không sau {{day}}', en: 'Pick {{day}} or an earlier day' },
  endsTooEarly: {
    vi: 'Ngày cuối phải từ ngày đầu trở đi',
    en: 'The last day cannot be before the first',
  },
  nextMonth: { vi: 'Tháng sau', en: 'Next month' },
  previousMonth: { vi: 'Tháng trước', en: 'Previous month' },
  clear: { vi: 'Xoá ngày', en: 'Clear the day' },
});
