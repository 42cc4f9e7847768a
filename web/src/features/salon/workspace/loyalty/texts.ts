import { defineTexts } from '@/shared/i18n/texts';

export const loyaltyTexts = defineTexts({
  stampHolders: {
    vi: '{{count}} khách đang có dấu trên thẻ này cũng sẽ theo điều kiện mới.',
    en: {
      one: 'The new terms also apply to {{count}} customer who has stamps on this card.',
      other: 'The new terms also apply to {{count}} customers who have stamps on this card.',
    },
  },
  pointHolders: {
    vi: 'Điểm mà {{count}} khách đang có sẽ giảm giá trị.',
    en: {
      one: 'The points that {{count}} customer holds will be worth less.',
      other: 'The points that {{count}} customers hold will be worth less.',
    },
  },
  title: { vi: 'Khách thân thiết', en: 'Loyalty' },
  lead: {
    vi: 'Khách được tích tem và điểm sau khi làm xong và thanh toán. Nếu hoàn tiền, tem và điểm bị thu lại.',
    en: 'Customers earn when a visit is complete and paid. A refund takes it back.',
  },
  cards: { vi: 'Thẻ tem', en: 'Stamp cards' },
  addCard: { vi: 'Thêm thẻ tem', en: 'Add a stamp card' },
  noCards: { vi: 'Chưa có thẻ tem nào.', en: 'No stamp cards yet.' },
  name: { vi: 'Tên thẻ', en: 'Name' },
  needed: { vi: 'Số tem để đủ thẻ', en: 'Stamps to fill it' },
  reward: { vi: 'Đủ thẻ được giảm', en: 'A full card takes off' },
  service: { vi: 'Đóng tem cho', en: 'Stamped for' },
  anyVisit: { vi: 'Mọi lần đến', en: 'Every visit' },
  stamping: {
    vi: 'Đang đóng tem. Tắt đi, khách vẫn dùng được thẻ đã đủ',
    en: 'Gives stamps. When off, full cards can still be used',
  },
  active: { vi: 'Đang dùng', en: 'Active' },
  retired: { vi: 'Đã ngừng', en: 'Retired' },
  points: { vi: 'Điểm', en: 'Points' },
  step: { vi: 'Được 1 điểm cho mỗi', en: 'One point for every' },
  value: { vi: 'Mỗi điểm trị giá', en: 'A point is worth' },
  earning: {
    vi: 'Đang tích điểm. Tắt đi, khách vẫn dùng được điểm đã có',
    en: 'Gives points. When off, points can still be used',
  },
  noPoints: { vi: 'Hiện khách không được tích điểm.', en: 'Customers earn no points at present.' },
  startPoints: { vi: 'Bắt đầu tích điểm', en: 'Start giving points' },
  atLeast: { vi: 'Ít nhất {{amount}}', en: 'At least {{amount}}' },
});
