import { defineTexts } from '@/shared/i18n/texts';

export const chargeTexts = defineTexts({
  title: { vi: 'Thu tiền', en: 'Take a payment' },
  lead: {
    vi: 'Thu ngay tại quầy, hoặc gửi đường dẫn để khách tự trả.',
    en: 'Charge a customer at the counter, or send them a link to pay.',
  },
  description: { vi: 'Nội dung', en: 'What for' },
  amount: { vi: 'Số tiền', en: 'Amount' },
  branch: { vi: 'Chi nhánh', en: 'Branch' },
  noBranch: { vi: 'Cả tiệm', en: 'Whole business' },
  create: { vi: 'Tạo khoản thu', en: 'Charge' },
  recent: { vi: 'Các khoản thu gần đây', en: 'Recent charges' },
  none: { vi: 'Chưa có khoản thu nào', en: 'No charges yet' },
  charge: { vi: 'Khoản thu', en: 'Charge' },
  next: { vi: 'Thu khoản khác', en: 'Next charge' },
  share: { vi: 'Để khách tự trả', en: 'Let the customer pay' },
  shareHint: {
    vi: 'Gửi đường dẫn này, hoặc để khách quét bằng camera. Khách không cần tài khoản.',
    en: 'Send this link, or let them scan it with their camera. They need no account.',
  },
  link: { vi: 'Đường dẫn thanh toán', en: 'Pay link' },
  linkQr: { vi: 'Mã QR mở trang thanh toán', en: 'QR code that opens the pay link' },
  showLinkQr: { vi: 'Hiện đường dẫn dưới dạng mã QR', en: 'Show the link as a QR code' },
  cancel: { vi: 'Huỷ khoản thu', en: 'Cancel the charge' },
  cancelAsk: {
    vi: 'Khoản này sẽ không trả được nữa. Phần khách đã trả, nếu có, sẽ được đánh dấu là cần hoàn.',
    en: 'It can no longer be paid. Whatever was paid on it is flagged for refund.',
  },
  cancelled: { vi: 'Đã huỷ khoản thu', en: 'The charge is cancelled' },
});
