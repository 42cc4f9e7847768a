import { defineTexts } from '../../../shared/i18n/texts';

export const actionTexts = defineTexts({
  capture: { vi: 'Xác nhận đã nhận', en: 'Confirm receipt' },
  captureAsk: {
    vi: 'Chỉ xác nhận khi bạn đã thấy {{amount}} với nội dung {{reference}} trong tài khoản ngân hàng. Ảnh chụp màn hình của khách chưa phải là bằng chứng.',
    en: 'Confirm only once you see {{amount}} with the note {{reference}} in the bank account. A customer’s screenshot is no proof.',
  },
  captured: { vi: 'Đã ghi nhận chuyển khoản', en: 'The transfer is recorded' },
  void: { vi: 'Huỷ lần trả này', en: 'Void payment' },
  voidAsk: {
    vi: 'Lần thanh toán {{reference}} sẽ không được chờ nữa. Khách vẫn có thể trả lại từ đầu.',
    en: 'Payment {{reference}} will no longer be awaited. The bill can still be paid afresh.',
  },
  voided: { vi: 'Đã huỷ lần thanh toán', en: 'The payment is void' },
  refund: { vi: 'Hoàn tiền', en: 'Refund' },
  amount: { vi: 'Số tiền hoàn', en: 'Amount to refund' },
  upTo: { vi: 'Tối đa {{amount}}', en: 'Up to {{amount}}' },
  reason: { vi: 'Lý do', en: 'Reason' },
  byVnpay: {
    vi: 'VNPay sẽ trả tiền về thẻ hoặc tài khoản của khách. Việc này không thể hoàn tác.',
    en: 'VNPay sends the money back to the customer’s card or account. This cannot be undone.',
  },
  byHand: {
    vi: 'Bạn tự đưa hoặc chuyển tiền lại cho khách; ở đây chỉ ghi sổ. Việc này không thể hoàn tác.',
    en: 'You hand or send the money back yourself; this records it. It cannot be undone.',
  },
  ask: { vi: 'Hỏi VNPay', en: 'Ask VNPay' },
  'payment.succeeded': { vi: 'Khoản này đã được trả qua VNPay', en: 'This was paid through VNPay' },
  'payment.failed': {
    vi: 'VNPay báo giao dịch không thành công',
    en: 'VNPay says that this payment failed',
  },
  'payment.pending': {
    vi: 'VNPay chưa có kết quả cho giao dịch này',
    en: 'VNPay has no outcome for this payment',
  },
  'refund.succeeded': { vi: 'Đã hoàn tiền', en: 'The money is refunded' },
  'refund.failed': {
    vi: 'VNPay không thực hiện lần hoàn tiền này. Khách chưa nhận lại tiền.',
    en: 'VNPay did not make this refund. No money went back.',
  },
  contradicted: {
    vi: 'Trả lời của VNPay trái với kết quả đã ghi cho một lần hoàn của khoản này. Hãy kiểm tra trong trang quản trị merchant của VNPay.',
    en: 'VNPay’s answer contradicts the outcome recorded for a refund of this payment. Check it in VNPay’s merchant portal.',
  },
  'refund.accepted': {
    vi: 'VNPay đã nhận yêu cầu hoàn tiền và đang xử lý. Đừng hoàn lại bằng cách khác.',
    en: 'VNPay has accepted the refund and is working on it. Do not pay it back another way.',
  },
  'refund.pending': {
    vi: 'Lần hoàn tiền chưa có kết quả. Đừng hoàn lại lần nữa; trang của lần thanh toán này cho biết cần kiểm tra gì.',
    en: 'The refund has no outcome yet. Do not make it again; this payment’s page says what to check.',
  },
});
