import { defineTexts } from '@/shared/i18n/texts';

export const settingTexts = defineTexts({
  title: { vi: 'Mốc thời gian', en: 'Timings' },
  lead: {
    vi: 'Các mốc thời gian và giới hạn này áp dụng cho mọi chi nhánh.',
    en: 'These timings and limits apply to every branch.',
  },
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
  max_guest_tables: { vi: 'Số bàn tối đa mỗi khách', en: 'Most tables for one guest' },
  'max_guest_tables.hint': {
    vi: 'Bàn khách tự vào bằng mã QR mà bếp chưa làm món nào.',
    en: 'Tables joined by QR code, where the kitchen has started on nothing.',
  },
  max_guest_portions: {
    vi: 'Số phần chờ tối đa mỗi khách',
    en: 'Most waiting portions for one guest',
  },
  'max_guest_portions.hint': {
    vi: 'Trong giỏ và trong các lượt gọi bếp chưa làm. Nhân viên không bị giới hạn.',
    en: 'In the cart, and in orders that the kitchen has not started. Staff have no limit.',
  },
  stale_hours: { vi: 'Coi là bàn bỏ quên sau (giờ)', en: 'A table is stale after (hours)' },
  'stale_hours.hint': {
    vi: 'Trang Bảo trì có thể đóng những bàn không hoạt động lâu như vậy.',
    en: 'Maintenance can close one that has been silent for this long.',
  },
});
