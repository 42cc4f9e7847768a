import type { Locale } from '../../shared/i18n/i18n';
import type { Vocabulary } from '../../shared/log/vocabulary';

const reason = { vi: 'Lý do', en: 'Reason' };

/** The database labels an unnamed type by its term, in Vietnamese. */
function termLabel(label: string, locale: Locale) {
  if (locale === 'vi') return label;
  if (label === 'Không kỳ hạn') return 'On demand';
  return label.replace(/^(\d+) tháng$/, (_, count) => `${count} month${count === '1' ? '' : 's'}`);
}

export default {
  tables: {
    savings_depositors: { vi: 'người gửi', en: 'a depositor' },
    savings_types: { vi: 'loại tiết kiệm', en: 'a savings type' },
    savings_rates: { vi: 'lãi suất', en: 'a rate' },
    savings_regulations: { vi: 'quy định mới của quỹ', en: 'new regulations' },
    savings_books: { vi: 'sổ tiết kiệm', en: 'a savings book' },
    savings_entries: { vi: 'bút toán', en: 'a ledger entry' },
  },
  labels: { savings_types: termLabel, savings_rates: termLabel },
  columns: {
    citizen_id: { vi: 'Số CCCD/CMND', en: 'Citizen ID' },
    'savings_depositors.address': { vi: 'Địa chỉ', en: 'Address' },
    term_months: { vi: 'Kỳ hạn (tháng)', en: 'Term (months)' },
    is_retired: { vi: 'Đã ngừng', en: 'Retired' },
    'savings_rates.percent': { vi: 'Lãi suất (%)', en: 'Rate (%)' },
    effective_on: { vi: 'Áp dụng từ', en: 'From', as: 'day' },
    min_opening: { vi: 'Gửi ban đầu tối thiểu', en: 'Minimum opening', as: 'money' },
    min_top_up: { vi: 'Gửi thêm tối thiểu', en: 'Minimum top-up', as: 'money' },
    days_before_withdrawal: { vi: 'Số ngày trước lần rút đầu', en: 'Days before withdrawing' },
    allows_early_withdrawal: { vi: 'Cho rút trước hạn', en: 'Early withdrawal' },
    'savings_books.number': { vi: 'Số sổ', en: 'Number' },
    'savings_books.note': { vi: 'Ghi chú', en: 'Note' },
    opening_amount: { vi: 'Tiền gửi ban đầu', en: 'Opening deposit', as: 'money' },
    on_maturity: {
      vi: 'Khi đáo hạn',
      en: 'At maturity',
      values: {
        renew_all: { vi: 'tái tục gốc và lãi', en: 'renew all' },
        renew_principal: { vi: 'tái tục gốc', en: 'renew the principal' },
        stop: { vi: 'không tái tục', en: 'stop' },
      },
    },
    'savings_books.void_reason': reason,
    'savings_books.status': {
      vi: 'Trạng thái',
      en: 'Status',
      values: {
        unfunded: { vi: 'chờ nộp tiền', en: 'awaiting cash' },
        open: { vi: 'đang gửi', en: 'open' },
        closed: { vi: 'đã tất toán', en: 'closed' },
        void: { vi: 'đã huỷ', en: 'void' },
      },
    },
    'savings_books.request': {
      vi: 'Hàng chờ',
      en: 'In the queue',
      values: {
        open: { vi: 'mở sổ', en: 'opening' },
        close: { vi: 'tất toán', en: 'closing' },
        void: { vi: 'huỷ sổ', en: 'voiding' },
      },
    },
    'savings_entries.balance': { vi: 'Số dư', en: 'Balance', as: 'money' },
    'savings_entries.reason': reason,
    'savings_entries.kind': {
      vi: 'Loại',
      en: 'Kind',
      values: {
        opening: { vi: 'mở sổ', en: 'opening' },
        deposit: { vi: 'gửi thêm', en: 'top-up' },
        withdrawal: { vi: 'rút tiền', en: 'withdrawal' },
        interest: { vi: 'tiền lãi', en: 'interest' },
      },
    },
  },
} satisfies Vocabulary;
