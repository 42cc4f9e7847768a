import { defineTexts } from '@/shared/i18n/texts';

export const layoutTexts = defineTexts({
  title: { vi: 'Bàn và mã QR', en: 'Tables and QR codes' },
  hint: {
    vi: 'Chọn một bàn để sửa hoặc dời, hay chọn một ô trống để thêm bàn.',
    en: 'Choose a table to edit or move it, or an empty place to add one.',
  },
  selected: {
    vi: 'Bàn {{name}}: chọn ô trống để dời đến.',
    en: 'Table {{name}}: choose an empty place to move it.',
  },
  moveHere: {
    vi: 'Dời đến hàng {{row}}, cột {{column}}',
    en: 'Move to row {{row}}, column {{column}}',
  },
  addHere: {
    vi: 'Thêm bàn ở hàng {{row}}, cột {{column}}',
    en: 'Add a table at row {{row}}, column {{column}}',
  },
  none: { vi: 'Chi nhánh chưa có bàn nào', en: 'This branch has no tables yet' },
  noneHint: {
    vi: 'Mỗi bàn có một mã QR để khách tự gọi món.',
    en: 'Each table gets a QR code with which guests order.',
  },
  add: { vi: 'Thêm bàn', en: 'Add a table' },
  added: { vi: 'Đã thêm bàn', en: 'The table is added' },
  edit: { vi: 'Sửa', en: 'Edit' },
  name: { vi: 'Tên bàn', en: 'Name' },
  seats: { vi: 'Số chỗ', en: 'Seats' },
  area: { vi: 'Khu vực', en: 'Area' },
  firstArea: { vi: 'Trong nhà', en: 'Inside' },
  areaFull: { vi: 'Khu vực này đã kín chỗ.', en: 'This area has no room left.' },
  tooSmallFor: {
    vi: 'Bàn sẽ không đủ chỗ cho {{count}} lượt đã đặt: {{list}}. Hãy xếp họ sang bàn khác.',
    en: {
      one: 'The table will be too small for {{count}} reservation: {{list}}. Give them another table.',
      other:
        'The table will be too small for {{count}} reservations: {{list}}. Give them other tables.',
    },
  },
  movesWith: {
    vi: '{{count}} lượt đã đặt sẽ theo bàn sang khu vực {{area}}: {{list}}.',
    en: {
      one: '{{count}} reservation moves with the table to {{area}}: {{list}}.',
      other: '{{count}} reservations move with the table to {{area}}: {{list}}.',
    },
  },
  move: { vi: 'Dời bàn', en: 'Move the table' },
  'move.ask': { vi: 'Bàn {{name}} đang có khách đặt.', en: 'Table {{name}} is reserved.' },
  'move.done': { vi: 'Đã dời bàn', en: 'The table is moved' },
  shape: { vi: 'Hình dáng', en: 'Shape' },
  square: { vi: 'Vuông', en: 'Square' },
  round: { vi: 'Tròn', en: 'Round' },
  sheet: { vi: 'Tờ mã QR', en: 'QR sheet' },
  showQr: { vi: 'Xem và in mã QR', en: 'See and print its QR code' },
  qrOf: { vi: 'Mã QR của bàn {{name}}', en: 'The QR code of table {{name}}' },
  replace: { vi: 'Thay mã QR', en: 'Replace the QR code' },
  'replace.ask': {
    vi: 'Mã đang dán ở bàn {{name}} sẽ hết tác dụng ngay, nên hãy in mã mới. Khách đang ngồi vẫn gọi món được.',
    en: 'The code on table {{name}} stops working at once, so print the new one. A party that is seated can go on ordering.',
  },
  'replace.done': { vi: 'Đã thay mã QR', en: 'The QR code is replaced' },
  remove: { vi: 'Bỏ khỏi sơ đồ', en: 'Remove from the plan' },
  'remove.ask': {
    vi: 'Bàn {{name}} và mã QR của nó sẽ không dùng được nữa. Hoá đơn cũ vẫn còn.',
    en: 'Table {{name}} and its QR code can no longer be used. Its past bills stay.',
  },
  'remove.done': { vi: 'Đã bỏ bàn', en: 'The table is removed' },
});
