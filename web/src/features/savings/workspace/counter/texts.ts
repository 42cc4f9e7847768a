import { defineTexts } from '@/shared/i18n/texts';

export const counterTexts = defineTexts({
  take: { vi: 'Nhận tiền', en: 'Take the cash' },
  taken: { vi: 'Đã nhận tiền', en: 'The cash is taken' },
  principal: { vi: 'Tiền gốc', en: 'Principal' },
  fromBalance: { vi: 'Trích từ số dư', en: 'From the balance' },
  available: { vi: 'Số dư hiện có {{amount}}', en: 'The balance is {{amount}}' },
  toPay: { vi: 'Tổng chi', en: 'To pay out' },
  pay: { vi: 'Chi {{amount}}', en: 'Pay {{amount}}' },
  paid: { vi: 'Đã chi tiền', en: 'The cash is paid' },
  early: {
    vi: 'Đến {{day}} sổ mới đáo hạn. Tiền rút hôm nay chỉ hưởng lãi không kỳ hạn.',
    en: 'The book matures on {{day}}. What is taken out today earns only the on-demand rate.',
  },
  restKeepsRate: { vi: 'Phần còn lại giữ nguyên lãi suất.', en: 'What stays keeps its rate.' },
  withdrawableOn: {
    vi: 'Sổ được rút từ {{day}}.',
    en: 'For this book, withdrawals begin on {{day}}.',
  },
  closes: { vi: 'Sổ sẽ hết số dư và được tất toán.', en: 'This empties the book, which closes.' },
  working: { vi: 'Cách tính lãi', en: 'The working' },
  adjustmentWorking: { vi: 'Lãi tính lại', en: 'Interest, worked out again' },
  adjusts: {
    vi: 'Lãi đúng là {{due}}; đã nhập {{credited}}.',
    en: 'The right interest is {{due}}; {{credited}} had been credited.',
  },
  waitingFirst: {
    vi: '{{amount}} trong số này là lãi chờ lĩnh, được chi nguyên vẹn.',
    en: '{{amount}} of this is interest that waited to be collected, and is paid as it is.',
  },
  belowMinimum: {
    vi: 'Chưa nhận được tiền: mức gửi tối thiểu nay là {{amount}}. Hãy huỷ sổ này và mở sổ khác.',
    en: 'The cash cannot be taken: the minimum is now {{amount}}. Void this book, and open another.',
  },
  typeRetired: {
    vi: 'Chưa nhận được tiền: loại này đã ngừng nhận sổ mới. Hãy huỷ sổ này và mở sổ khác.',
    en: 'The cash cannot be taken: this type is now retired. Void this book, and open another.',
  },
  line: {
    vi: '{{balance}} × {{percent}}% × {{count}} ngày / 365',
    en: {
      one: '{{balance}} × {{percent}}% × {{count}} day / 365',
      other: '{{balance}} × {{percent}}% × {{count}} days / 365',
    },
  },
  queue: { vi: 'Hàng chờ', en: 'Queue' },
  queueLead: {
    vi: 'Sổ do quản trị mở, tất toán hoặc huỷ, đang chờ giao dịch viên thu chi.',
    en: 'Books that an admin opened, closed or voided, whose cash waits for a teller.',
  },
  queueEmpty: { vi: 'Không có gì đang chờ', en: 'Nothing is waiting' },
  since: { vi: 'Từ lúc', en: 'Since' },
  takeMessage: {
    vi: 'Nhận {{amount}} từ {{name}}. Sổ bắt đầu từ hôm nay, theo lãi suất hôm nay.',
    en: 'Take {{amount}} from {{name}}. The book begins today, at today’s rate.',
  },
  payOut: { vi: 'Chi tiền', en: 'Pay out' },
  handBack: { vi: 'Trả lại tiền', en: 'Hand the cash back' },
  withdrawRequest: { vi: 'Thu hồi yêu cầu', en: 'Take the request back' },
  withdrawMessage: {
    vi: 'Sổ sẽ ra khỏi hàng chờ và tiếp tục sinh lãi như trước.',
    en: 'The book leaves the queue, and goes on as before.',
  },
  withdrawn: { vi: 'Đã thu hồi yêu cầu', en: 'The request is taken back' },
});
