import { defineTexts } from '@/shared/i18n/texts';

export const kitchenTexts = defineTexts({
  title: { vi: 'Bếp', en: 'Kitchen' },
  none: { vi: 'Không có đơn nào', en: 'No orders' },
  late: { vi: 'Trễ · {{wait}}', en: 'Late · {{wait}}' },
  'advance.new': { vi: 'Bắt đầu làm', en: 'Start' },
  'advance.preparing': { vi: 'Đã xong', en: 'Ready' },
  'advance.ready': { vi: 'Đã lên bàn', en: 'Served' },
  undo: { vi: 'Lùi đơn {{code}} một bước', en: 'Move {{code}} back a step' },
  justLeft: { vi: 'Vừa lên bàn hoặc huỷ', en: 'Just left the board' },
  fill: { vi: 'Toàn màn hình', en: 'Fill the screen' },
  shrink: { vi: 'Thu nhỏ', en: 'Shrink' },
  chime: { vi: 'Chuông báo', en: 'Chime' },
  cancel: { vi: 'Huỷ đơn', en: 'Cancel the order' },
  cancelAsk: {
    vi: 'Đơn {{code}} sẽ được trừ khỏi hoá đơn và các suất trả về kho. Khách đọc được lý do.',
    en: 'Order {{code}} comes off the bill, and its portions go back to stock. The guests can read the reason.',
  },
  cancelServedAsk: {
    vi: 'Đơn {{code}} đã lên bàn. Đơn sẽ được trừ khỏi hoá đơn, nhưng các suất không trả về kho.',
    en: 'Order {{code}} was served. It comes off the bill, but its portions stay used.',
  },
  cancelled: { vi: 'Đã huỷ đơn', en: 'The order is cancelled' },
  'why.outOfStock': { vi: 'Hết nguyên liệu', en: 'Out of an ingredient' },
  'why.changedMind': { vi: 'Khách đổi ý', en: 'The guest changed their mind' },
  'why.mistake': { vi: 'Gọi nhầm', en: 'Ordered by mistake' },
});
