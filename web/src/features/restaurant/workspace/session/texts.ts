import { defineTexts } from '@/shared/i18n/texts';

export const sessionTexts = defineTexts({
  since: { vi: 'Từ {{time}}', en: 'Since {{time}}' },
  phones: {
    vi: '{{count}} máy đang gọi món',
    en: { one: '{{count}} phone', other: '{{count}} phones' },
  },
  due: { vi: 'Còn phải trả {{amount}}', en: '{{amount}} to pay' },
  takePayment: { vi: 'Thu tiền', en: 'Take payment' },
  toTill: { vi: 'Mở hoá đơn', en: 'Open the bill' },
  callCashier: { vi: 'Báo tính tiền', en: 'Ask for the bill' },
  move: { vi: 'Chuyển bàn', en: 'Move to another table' },
  noFreeTable: { vi: 'Không còn bàn trống.', en: 'No table is free.' },
  moved: { vi: 'Đã chuyển bàn', en: 'The party has moved' },
  renew: { vi: 'Đổi mã vào bàn', en: 'Renew the table code' },
  renewAsk: {
    vi: 'Mọi điện thoại sẽ bị đưa ra khỏi bàn cho đến khi nhập mã mới. Giỏ món và hoá đơn vẫn giữ nguyên.',
    en: 'Every phone is put out until it is given the new code. The cart and the bill stay.',
  },
  renewed: { vi: 'Đã đổi mã', en: 'The code is new' },
  close: { vi: 'Đóng bàn', en: 'Close the table' },
  closeAsk: {
    vi: 'Bàn sẽ trống, và những món còn trong giỏ sẽ bị bỏ.',
    en: 'The table becomes free, and whatever is still in its cart is dropped.',
  },
  closeAskCooking: {
    vi: 'Bếp vẫn còn đơn chưa lên của bàn này. Đơn vẫn ở bảng bếp, còn bàn sẽ trống.',
    en: 'The kitchen has not served every order. Those stay on its board, and the table becomes free.',
  },
  closed: { vi: 'Bàn đã đóng', en: 'The table is closed' },
});
