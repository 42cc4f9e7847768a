import { defineTexts } from '@/shared/i18n/texts';

export const purchaseTexts = defineTexts({
  title: { vi: 'Đơn mua hàng', en: 'Purchases' },
  lead: { vi: 'Những gì bạn đã đặt từ các cửa hàng.', en: 'What you have ordered from shops.' },
  none: { vi: 'Bạn chưa mua gì', en: 'You have not bought anything yet' },
  explore: { vi: 'Tìm cửa hàng', en: 'Find a shop' },
  placed: {
    vi: 'Cảm ơn bạn! Cửa hàng sẽ xác nhận đơn và báo cho bạn qua e-mail.',
    en: 'Thank you! The shop will confirm your order, and tell you by e-mail.',
  },
  payFirst: {
    vi: 'Hàng đang được giữ cho bạn. Hãy thanh toán để cửa hàng gửi đi.',
    en: 'The goods are held for you. Pay, and the shop will send them.',
  },
  refundDue: {
    vi: 'Cửa hàng sẽ hoàn {{amount}} theo cách bạn đã trả.',
    en: 'The shop will refund you {{amount}}, by the way that you paid.',
  },
  paidLate: {
    vi: 'Tiền của bạn về sau khi đơn đã huỷ, nên hàng sẽ không được giao.',
    en: 'Your money arrived after the order was cancelled, so the goods will not be sent.',
  },
  refundPending: {
    vi: '{{amount}} đang được hoàn cho bạn qua VNPay.',
    en: '{{amount}} is on its way back to you through VNPay.',
  },
  cancelAsk: {
    vi: 'Đơn đã huỷ không khôi phục được. Nếu bạn đã trả tiền, cửa hàng sẽ hoàn lại.',
    en: 'A cancelled order cannot be brought back. If you have paid, the shop will refund you.',
  },
  return: { vi: 'Xin trả hàng', en: 'Ask for a return' },
  returnAsk: {
    vi: 'Hãy cho cửa hàng biết hàng có vấn đề gì. Bạn có thể xin trả đến {{until}}.',
    en: 'Tell the shop what is wrong. You can ask until {{until}}.',
  },
  returnSent: { vi: 'Đã gửi yêu cầu', en: 'Request sent' },
  write: { vi: 'Nhắn cho cửa hàng', en: 'Write to the shop' },
  shop: { vi: 'Mua tiếp', en: 'Shop again' },
});
