import { defineTexts } from '@/shared/i18n/texts';

export const mailTexts = defineTexts({
  title: { vi: 'Nhật ký e-mail', en: 'E-mail log' },
  lead: {
    vi: 'Thư do nền tảng gửi. Nội dung thư, thư đăng nhập và thư của các tiệm không hiện ở đây.',
    en: 'The platform’s own mail. Its contents, sign-in mail and the businesses’ mail are not shown.',
  },
  search: { vi: 'Tìm theo người nhận', en: 'Search by recipient' },
  none: { vi: 'Không có thư nào ở đây', en: 'No mail here' },
  all: { vi: 'Tất cả', en: 'All' },
  queued: { vi: 'Đang chờ', en: 'Waiting' },
  sent: { vi: 'Đã gửi', en: 'Sent' },
  failed: { vi: 'Thất bại', en: 'Failed' },
  cancelled: { vi: 'Đã huỷ', en: 'Cancelled' },
  mail: { vi: 'Thư', en: 'Mail' },
  when: { vi: 'Thời gian', en: 'When' },
  attempts: { vi: 'Số lần thử', en: 'Tries' },
  retry: { vi: 'Gửi lại', en: 'Retry' },
  retried: { vi: 'Thư sẽ được gửi lại ngay', en: 'The mail will be tried again shortly' },
  other: { vi: 'Thông báo', en: 'A notice' },
});
