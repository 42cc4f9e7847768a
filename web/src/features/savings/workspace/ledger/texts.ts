import { defineTexts } from '../../../../shared/i18n/texts';

export const ledgerTexts = defineTexts({
  title: { vi: 'Giao dịch', en: 'Transactions' },
  lead: {
    vi: 'Bút toán không bao giờ bị sửa hay xoá. Sai sót được chữa bằng bút toán đảo.',
    en: 'An entry is never changed or removed. A mistake is mended by a reversal.',
  },
  none: { vi: 'Không có giao dịch nào', en: 'No transactions' },
  entry: { vi: 'Giao dịch', en: 'Entry' },
  reference: { vi: 'Số chứng từ', en: 'Reference' },
  teller: { vi: 'Giao dịch viên', en: 'Teller' },
  reversed: { vi: 'Đã đảo', en: 'Reversed' },
  slip: { vi: 'Xem phiếu', en: 'Open the slip' },
  correct: { vi: 'Điều chỉnh', en: 'Correct' },
  rightAmount: { vi: 'Số tiền đúng', en: 'The right amount' },
  rightPrincipal: { vi: 'Số tiền gốc đúng', en: 'The right principal' },
  correctHint: {
    vi: 'Bút toán cũ được đảo và ghi lại với số đúng. Lãi tính như thể đã đúng từ đầu.',
    en: 'The entry will be reversed and written again. Interest runs as if it had been right.',
  },
  reverse: { vi: 'Đảo giao dịch', en: 'Reverse' },
  reverseHint: {
    vi: 'Một bút toán ngược dấu được ghi hôm nay. Cả hai đều ở lại trong sổ.',
    en: 'An opposite entry is written today. Both stay in the book.',
  },
  done: { vi: 'Đã ghi sổ', en: 'The entry is written' },
  'slip.in': { vi: 'Phiếu gửi tiền', en: 'Deposit slip' },
  'slip.out': { vi: 'Phiếu rút tiền', en: 'Withdrawal slip' },
  'slip.other': { vi: 'Phiếu hạch toán', en: 'Entry slip' },
  balanceAfter: { vi: 'Số dư sau giao dịch', en: 'Balance after' },
  sign: { vi: 'Ký và ghi rõ họ tên', en: 'Signature and name' },
  balanceOn: { vi: 'Số dư ngày {{day}}', en: 'Balance on {{day}}' },
  statementOf: { vi: 'Sao kê sổ số {{number}}', en: 'Statement of book {{number}}' },
});
