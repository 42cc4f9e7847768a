import { defineTexts } from '../../../../shared/i18n/texts';

export const floorTexts = defineTexts({
  title: { vi: 'Sơ đồ bàn', en: 'Floor' },
  free: { vi: 'Trống', en: 'Free' },
  reserved: { vi: 'Đã đặt', en: 'Reserved' },
  seated: { vi: 'Có khách', en: 'Seated' },
  paying: { vi: 'Chờ trả tiền', en: 'Waiting to pay' },
  paid: { vi: 'Đã trả đủ', en: 'Paid' },
  reservedFor: { vi: 'Đặt lúc {{time}}', en: 'For {{time}}' },
  foodReady: { vi: 'Món đã xong', en: 'Food is ready' },
  open: { vi: 'Mở bàn', en: 'Open the table' },
  reservedWarning: {
    vi: 'Bàn này đã có người đặt. Nếu đúng là họ, hãy đón khách ở trang Đặt bàn.',
    en: 'This table is reserved. If this is that party, check them in under Reservations.',
  },
  none: { vi: 'Chi nhánh chưa có bàn nào', en: 'This branch has no tables yet' },
  layOut: { vi: 'Xếp bàn', en: 'Lay out the tables' },
});
