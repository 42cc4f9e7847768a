import { defineTexts } from '@/shared/i18n/texts';

export const announcementTexts = defineTexts({
  title: { vi: 'Thông báo', en: 'Announcements' },
  lead: {
    vi: 'Hiện ở đầu trang, từ ngày đầu đến hết ngày cuối.',
    en: 'Shown at the top of the page, from the first day to the last.',
  },
  none: { vi: 'Chưa có thông báo nào', en: 'No announcements yet' },
  add: { vi: 'Tạo thông báo', en: 'Add an announcement' },
  heading: { vi: 'Tiêu đề', en: 'Title' },
  body: { vi: 'Nội dung', en: 'Text' },
  days: { vi: 'Thời gian', en: 'Days' },
  audience: { vi: 'Người xem', en: 'Audience' },
  everyone: { vi: 'Mọi người', en: 'Everyone' },
  accounts: { vi: 'Người đã đăng nhập', en: 'People who are signed in' },
  businesses: { vi: 'Chủ tiệm và nhân viên', en: 'Owners and their staff' },
  coming: { vi: 'Sắp hiện', en: 'Scheduled' },
  running: { vi: 'Đang hiện', en: 'Showing' },
  over: { vi: 'Đã hết hạn', en: 'Over' },
});
