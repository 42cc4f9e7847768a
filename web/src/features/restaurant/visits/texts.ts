import { defineTexts } from '@/shared/i18n/texts';

export const visitTexts = defineTexts({
  title: { vi: 'Nhà hàng', en: 'Dining' },
  lead: {
    vi: 'Các lượt đặt bàn và bữa ăn gần đây của bạn.',
    en: 'Your latest reservations and meals.',
  },
  none: { vi: 'Chưa có lượt đặt bàn hay bữa ăn nào', en: 'No reservations or meals yet' },
  noneHint: {
    vi: 'Đặt bàn trên trang của nhà hàng, hoặc quét mã QR trên bàn.',
    en: 'Reserve on a restaurant’s page, or scan the QR on your table.',
  },
  reservations: { vi: 'Đặt bàn', en: 'Reservations' },
  meals: { vi: 'Bữa ăn', en: 'Meals' },
  cancel: { vi: 'Huỷ đặt bàn', en: 'Cancel the reservation' },
  cancelAsk: {
    vi: '{{business}} sẽ không giữ bàn cho bạn nữa.',
    en: '{{business}} will no longer keep a table for you.',
  },
  cancelled: { vi: 'Đã huỷ đặt bàn', en: 'The reservation is cancelled' },
  backToTable: { vi: 'Về bàn của bạn', en: 'Back to your table' },
  seeBill: { vi: 'Xem hoá đơn', en: 'See the bill' },
});
