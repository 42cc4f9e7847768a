import { defineTexts } from '@/shared/i18n/texts';

export const termTexts = defineTexts({
  rateMoved: {
    vi: 'Trong lúc bạn nhập, lãi suất hiện hành đã đổi thành {{rate}}.',
    en: 'While you were typing, the current rate became {{rate}}.',
  },
  replacesRate: {
    vi: 'Mức {{rate}} đã đặt cho ngày {{day}} sẽ bị thay.',
    en: 'This replaces {{rate}}, which was set for {{day}}.',
  },
  retireMessage: {
    vi: 'Sẽ không mở được sổ mới loại “{{name}}”.',
    en: 'No new book can be opened as “{{name}}”.',
  },
  blocksQueue: {
    vi: '{{count}} sổ đang chờ nộp tiền ở quầy sẽ không mở được nữa.',
    en: {
      one: '{{count}} book that waits in the queue can no longer be opened.',
      other: '{{count}} books that wait in the queue can no longer be opened.',
    },
  },
  types: { vi: 'Loại tiết kiệm', en: 'Savings types' },
  typesLead: {
    vi: 'Mỗi kỳ giữ lãi suất của ngày bắt đầu. Sổ tái tục thì theo lãi suất của ngày đáo hạn.',
    en: 'A term keeps the rate of the day it began. A book that renews takes the rate of its maturity date.',
  },
  add: { vi: 'Thêm loại', en: 'Add a type' },
  term: { vi: 'Kỳ hạn (tháng)', en: 'Term (months)' },
  name: { vi: 'Tên riêng (không bắt buộc)', en: 'Name (optional)' },
  percent: { vi: 'Lãi suất một năm', en: 'Yearly rate' },
  offered: { vi: 'Đang nhận', en: 'Offered' },
  retired: { vi: 'Đã ngừng', en: 'Retired' },
  retire: { vi: 'Ngừng nhận sổ mới', en: 'Retire' },
  offer: { vi: 'Nhận sổ mới trở lại', en: 'Offer again' },
  rename: { vi: 'Đổi tên', en: 'Rename' },
  changeRate: { vi: 'Đổi lãi suất', en: 'Change the rate' },
  from: { vi: 'Áp dụng từ ngày', en: 'Takes effect on' },
  rateHint: {
    vi: 'Các kỳ đã bắt đầu giữ lãi suất cũ.',
    en: 'Terms that have begun keep their rate.',
  },
  regulations: { vi: 'Quy định', en: 'Regulations' },
  regulationsLead: {
    vi: 'Quy định chặt hơn chỉ áp dụng cho sổ mở, hoặc kỳ bắt đầu, sau đó. Mức gửi tối thiểu áp dụng ngay.',
    en: 'A stricter rule for withdrawals binds only books and terms that begin after it. The minimums apply at once.',
  },
  min_opening: { vi: 'Gửi ban đầu tối thiểu', en: 'Minimum opening deposit' },
  min_top_up: { vi: 'Gửi thêm tối thiểu', en: 'Minimum top-up' },
  days_before_withdrawal: { vi: 'Số ngày trước lần rút đầu', en: 'Days before a first withdrawal' },
  allows_early_withdrawal: {
    vi: 'Cho rút sổ có kỳ hạn trước hạn',
    en: 'Term books may be withdrawn early',
  },
  noEarly: { vi: 'Không cho rút trước hạn', en: 'No early withdrawal' },
  history: { vi: 'Lịch sử thay đổi', en: 'History' },
  change: { vi: 'Thay đổi', en: 'Change' },
  who: { vi: 'Ai, lúc nào', en: 'Who and when' },
  rateFrom: { vi: '{{rate}}, từ {{day}}', en: '{{rate}}, from {{day}}' },
});
