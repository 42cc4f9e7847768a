import { defineTexts } from '@/shared/i18n/texts';

export const payTexts = defineTexts({
  title: { vi: 'Thanh toán cho {{payee}}', en: 'Payment to {{payee}}' },
  onward: { vi: 'Tiếp tục', en: 'Continue' },
  later: { vi: 'Quay lại sau', en: 'Come back to this later' },
  'returned.pending': {
    vi: 'Đang chờ VNPay xác nhận. Nếu bạn đã bị trừ tiền, đừng trả lại; trang này sẽ tự cập nhật.',
    en: 'Waiting for VNPay’s confirmation. If you were charged, do not pay again: this page will update.',
  },
  'returned.captured': {
    vi: 'Đã nhận được tiền. Cảm ơn bạn!',
    en: 'Your payment has arrived. Thank you!',
  },
  'returned.late': {
    vi: 'Tiền của bạn đã về, nhưng khoản này đã bị huỷ hoặc hết hạn.',
    en: 'Your payment has arrived, but this bill is cancelled or has expired.',
  },
  'returned.failed': {
    vi: 'Giao dịch VNPay đã bị huỷ hoặc không thành công.',
    en: 'The VNPay payment was cancelled or did not go through.',
  },
  'returned.unconfirmed': {
    vi: 'VNPay chưa xác nhận giao dịch này. Nếu bạn đã bị trừ tiền, hãy báo mã giao dịch bên dưới cho bên nhận.',
    en: 'VNPay has not confirmed this payment. If you were charged, give the payee its reference, shown below.',
  },
});
