import { defineTexts } from '../i18n/texts';

export const hoursTexts = defineTexts({
  title: { vi: 'Giờ mở cửa', en: 'Opening hours' },
  day1: { vi: 'Thứ Hai', en: 'Monday' },
  day2: { vi: 'Thứ Ba', en: 'Tuesday' },
  day3: { vi: 'Thứ Tư', en: 'Wednesday' },
  day4: { vi: 'Thứ Năm', en: 'Thursday' },
  day5: { vi: 'Thứ Sáu', en: 'Friday' },
  day6: { vi: 'Thứ Bảy', en: 'Saturday' },
  day7: { vi: 'Chủ nhật', en: 'Sunday' },
  closed: { vi: 'Nghỉ', en: 'Closed' },
  unknown: { vi: 'Tiệm chưa cho biết giờ mở cửa.', en: 'No opening hours are given yet.' },
  opens: { vi: '{{day}}: mở cửa lúc', en: '{{day}}: opens at' },
  closes: { vi: '{{day}}: đóng cửa lúc', en: '{{day}}: closes at' },
  nextDay: { vi: 'hôm sau', en: 'next day' },
  add: { vi: 'Thêm ca', en: 'Add a period' },
  remove: { vi: '{{day}}: bỏ ca này', en: '{{day}}: remove this period' },
  copy: { vi: 'Áp dụng cả tuần', en: 'Copy to all days' },
  empty: {
    vi: 'Giờ đóng cửa phải khác giờ mở cửa',
    en: 'Closing time must differ from opening time',
  },
  overlap: { vi: 'Ca này trùng giờ với một ca khác', en: 'This period overlaps another' },
  invalid: { vi: 'Hãy sửa những ngày được đánh dấu', en: 'Correct the marked days' },
});
