import { defineTexts } from '@/shared/i18n/texts';

export const stockTexts = defineTexts({
  ledger: { vi: 'Sổ kho', en: 'Stock ledger' },
  none: { vi: 'Chưa có lần nhập xuất nào', en: 'No stock has moved yet' },
  adjust: { vi: 'Nhập, xuất kho', en: 'Adjust the stock' },
  now: {
    vi: 'Đang có {{count}} để bán, chưa tính hàng đã giữ cho các đơn.',
    en: '{{count}} are free to sell, apart from what orders hold.',
  },
  what: { vi: 'Việc', en: 'What happened' },
  receive: { vi: 'Nhập hàng mới', en: 'Goods came in' },
  lose: { vi: 'Hỏng, mất hoặc bán ngoài', en: 'Broken, lost or sold elsewhere' },
  find: { vi: 'Kiểm kho thấy dư', en: 'A count found more' },
  quantity: { vi: 'Số lượng', en: 'Quantity' },
  note: { vi: 'Ghi chú', en: 'Note' },
  adjusted: { vi: 'Đã ghi vào sổ kho', en: 'Written to the ledger' },
  when: { vi: 'Lúc', en: 'When' },
  change: { vi: 'Thay đổi', en: 'Change' },
  after: { vi: 'Còn lại', en: 'Left' },
  received: { vi: 'Nhập hàng', en: 'Received' },
  corrected: { vi: 'Điều chỉnh', en: 'Corrected' },
  imported: { vi: 'Nhập từ tệp', en: 'Imported' },
  sold: { vi: 'Bán tại quầy', en: 'Sold at the till' },
  taken_back: { vi: 'Quầy nhận lại', en: 'Taken back at the till' },
  ordered: { vi: 'Khách đặt', en: 'Ordered' },
  released: { vi: 'Đơn bị huỷ', en: 'Order cancelled' },
  returned: { vi: 'Khách trả lại', en: 'Returned' },
});
