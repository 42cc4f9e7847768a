import { defineTexts } from '@/shared/i18n/texts';

export const toolTexts = defineTexts({
  title: { vi: 'Công cụ', en: 'Tools' },
  tool: { vi: 'Công cụ', en: 'Tool' },
  health: { vi: 'Tình trạng', en: 'Health' },
  import: { vi: 'Nhập danh sách tiệm', en: 'Import businesses' },
  queries: { vi: 'Truy vấn chậm', en: 'Slowest queries' },
  importHint: {
    vi: 'Tiệm nhập vào được hiện công khai ngay và chưa có chủ. Mời chủ tiệm sau, ở mục Các tiệm.',
    en: 'Imported businesses are public at once, and have no owner. Invite one later, under Businesses.',
  },
  upkeep: { vi: 'Tác vụ định kỳ', en: 'Upkeep jobs' },
  mail: { vi: 'Hàng đợi thư', en: 'Mail queue' },
  fine: { vi: 'Bình thường', en: 'In order' },
  stalled: {
    vi: 'Không chạy trong 5 phút qua. Hãy kiểm tra lịch chạy.',
    en: 'They have not run for 5 minutes. Check their schedule.',
  },
  failing: {
    vi: 'Có tác vụ đang lỗi. Chúng được thử lại ở mỗi lần chạy; các tác vụ khác vẫn tiếp tục.',
    en: 'Some jobs are failing. They are tried again at every run, and the others go on.',
  },
  platform: { vi: 'Nền tảng', en: 'The platform' },
  failingSince: { vi: 'lỗi từ {{time}}', en: 'failing since {{time}}' },
  troubled: {
    vi: 'Có thư chưa gửi được. Hãy kiểm tra máy chủ thư.',
    en: 'Some mail could not be sent. Check the mail server.',
  },
  lastRun: { vi: 'Lần chạy cuối', en: 'Last run' },
  never: { vi: 'Chưa bao giờ', en: 'Never' },
  files: { vi: 'Tệp chờ xoá', en: 'Files to remove' },
  queued: { vi: 'Đang chờ', en: 'Waiting' },
  retrying: { vi: 'Đang thử lại', en: 'Being retried' },
  failed: { vi: 'Thất bại', en: 'Failed' },
  sent: { vi: 'Đã gửi 24 giờ qua', en: 'Sent in 24 hours' },
  oldest: { vi: 'Thư chờ lâu nhất', en: 'Waiting since' },
  query: { vi: 'Truy vấn', en: 'Query' },
  calls: { vi: 'Số lần', en: 'Calls' },
  mean: { vi: 'Trung bình', en: 'Mean' },
  max: { vi: 'Lâu nhất', en: 'Longest' },
  more: { vi: 'Xem hết', en: 'Show all' },
  less: { vi: 'Thu gọn', en: 'Show less' },
});
