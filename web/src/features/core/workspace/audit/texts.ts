import { defineTexts } from '@/shared/i18n/texts';

export const auditTexts = defineTexts({
  title: { vi: 'Nhật ký thay đổi', en: 'Audit log' },
  lead: {
    vi: 'Ai đã đổi gì, vào lúc nào. Không ai sửa hay xoá được nhật ký này.',
    en: 'Who changed what, and when. Nobody can change or erase it.',
  },
  search: { vi: 'Tìm theo tên hoặc e-mail', en: 'Search by name or e-mail' },
  none: { vi: 'Không có thay đổi nào', en: 'No changes' },
  what: { vi: 'Thay đổi', en: 'What' },
  subject: { vi: 'Đối tượng', en: 'Subject' },
  details: { vi: 'Chi tiết', en: 'Details' },
  who: { vi: 'Người làm', en: 'Who' },
  when: { vi: 'Thời gian', en: 'When' },
  platform: { vi: 'Quản trị viên nền tảng', en: 'Platform admin' },
  inSession: {
    vi: 'Quản trị viên nền tảng, trong phiên hỗ trợ',
    en: 'Platform admin, in a support session',
  },
  nobody: { vi: 'Hệ thống hoặc tài khoản đã xoá', en: 'The system, or a deleted account' },
  outsider: { vi: 'Người ngoài tiệm', en: 'Someone outside the business' },
  closed: { vi: 'Bạn không có quyền xem các giá trị này.', en: 'You may not see these values.' },

  refusals: { vi: 'Lần bị từ chối', en: 'Refused attempts' },
  refusalsLead: {
    vi: 'Những lần có người thử làm việc mà họ không có quyền, trong 180 ngày qua.',
    en: 'The times in the last 180 days that somebody tried what they may not do.',
  },
  noRefusals: { vi: 'Chưa có ai bị từ chối', en: 'Nobody has been refused' },
  tried: { vi: 'Quyền còn thiếu', en: 'Missing permission' },
  forbidden: { vi: 'Việc không được phép', en: 'Something not allowed' },
});
