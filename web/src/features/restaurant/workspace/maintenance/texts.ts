import { defineTexts } from '@/shared/i18n/texts';

export const maintenanceTexts = defineTexts({
  title: { vi: 'Bảo trì', en: 'Maintenance' },
  lead: {
    vi: 'Mỗi tác vụ xét mọi chi nhánh, và cho xem trước khi thay đổi gì.',
    en: 'Each task covers every branch, and shows what it would change first.',
  },
  expire_holds: { vi: 'Dọn suất giữ quá hạn', en: 'Expire holds' },
  'expire_holds.hint': {
    vi: 'Suất giữ quá hạn đã bán được cho bàn khác rồi. Tác vụ này chỉ xoá dấu vết còn lại.',
    en: 'Portions whose hold has run out can already be ordered by others. This clears the holds away.',
  },
  close_stale_sessions: { vi: 'Đóng bàn bỏ quên', en: 'Close stale tables' },
  'close_stale_sessions.hint': {
    vi: 'Đóng những bàn đã nhiều giờ không có hoạt động. Bàn còn nợ tiền vẫn để mở.',
    en: 'Closes tables where nothing has happened for hours. One with an unpaid bill stays open.',
  },
  check_stock: { vi: 'Đối chiếu sổ kho', en: 'Check stock against its ledger' },
  'check_stock.hint': {
    vi: 'Cộng lại sổ kho của từng món, và sửa số tồn nếu lệch.',
    en: 'Adds up each dish’s ledger, and corrects the stock where it differs.',
  },
  preview: { vi: 'Xem trước', en: 'Preview' },
  run: { vi: 'Thực hiện', en: 'Run it' },
  nothing: {
    vi: 'Mọi thứ đều ổn, không có gì phải làm.',
    en: 'All is in order, and there is nothing to do.',
  },
  found: {
    vi: 'Sẽ có {{count}} thay đổi.',
    en: { one: '{{count}} change would be made.', other: '{{count}} changes would be made.' },
  },
  dealtWith: {
    vi: 'Đã thực hiện {{count}} thay đổi.',
    en: { one: '{{count}} change was made.', other: '{{count}} changes were made.' },
  },
  expired: {
    vi: '{{count}} suất, hết hạn lúc {{since}}',
    en: { one: '{{count}} portion, until {{since}}', other: '{{count}} portions, until {{since}}' },
  },
  silent: { vi: 'Không hoạt động từ {{since}}', en: 'Silent since {{since}}' },
  silentOwing: {
    vi: 'Không hoạt động từ {{since}}, chưa trả {{due}}',
    en: 'Silent since {{since}}, with {{due}} to pay',
  },
  astray: {
    vi: 'Số tồn là {{count}}, sổ kho là {{ledger}}',
    en: 'Stock says {{count}}, and the ledger {{ledger}}',
  },
  'released.preview': { vi: 'Sẽ dọn', en: 'Would be cleared' },
  'released.result': { vi: 'Đã dọn', en: 'Cleared' },
  'closed.preview': { vi: 'Sẽ đóng', en: 'Would close' },
  'closed.result': { vi: 'Đã đóng', en: 'Closed' },
  'unpaid.preview': { vi: 'Sẽ để mở', en: 'Would stay open' },
  'unpaid.result': { vi: 'Vẫn để mở', en: 'Left open' },
  'corrected.preview': { vi: 'Sẽ sửa', en: 'Would be corrected' },
  'corrected.result': { vi: 'Đã sửa', en: 'Corrected' },
});
