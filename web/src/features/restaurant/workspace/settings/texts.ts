import { defineTexts } from '../../../../shared/i18n/texts';

export const settingTexts = defineTexts({
  title: { vi: 'Mốc thời gian', en: 'Timings' },
  lead: { vi: 'Áp dụng cho mọi chi nhánh.', en: 'These apply to every branch.' },
  hold_minutes: { vi: 'Giữ suất trong giỏ (phút)', en: 'A cart holds portions for (minutes)' },
  'hold_minutes.hint': {
    vi: 'Quá thời gian này, bàn khác có thể gọi các suất đó.',
    en: 'After this, another table can order them.',
  },
  late_minutes: { vi: 'Báo đơn trễ sau (phút)', en: 'An order is late after (minutes)' },
  'late_minutes.hint': {
    vi: 'Bảng bếp tô đỏ những đơn chờ lâu hơn.',
    en: 'The kitchen board turns it red.',
  },
  sitting_minutes: {
    vi: 'Giữ bàn cho mỗi lượt đặt (phút)',
    en: 'A reservation keeps its table for (minutes)',
  },
  'sitting_minutes.hint': {
    vi: 'Áp dụng cho các lượt đặt từ nay trở đi.',
    en: 'It applies to reservations made from now on.',
  },
  stale_hours: { vi: 'Coi là bàn bỏ quên sau (giờ)', en: 'A table is stale after (hours)' },
  'stale_hours.hint': {
    vi: 'Trang Bảo trì có thể đóng những bàn không hoạt động lâu như vậy.',
    en: 'Maintenance can close one that has been silent for this long.',
  },
});
