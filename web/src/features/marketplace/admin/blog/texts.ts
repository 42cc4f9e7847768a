import { defineTexts } from '@/shared/i18n/texts';

export const blogTexts = defineTexts({
  title: { vi: 'Blog', en: 'Blog' },
  lead: { vi: 'Bài viết của ban biên tập Tiệm.', en: 'The posts of Tiệm’s own editors.' },
  search: { vi: 'Tìm theo tiêu đề', en: 'Search by title' },
  all: { vi: 'Tất cả', en: 'All' },
  published: { vi: 'Đã đăng', en: 'Published' },
  draft: { vi: 'Bản nháp', en: 'Draft' },
  bin: { vi: 'Thùng rác', en: 'Bin' },
  none: { vi: 'Không có bài viết nào ở đây', en: 'No posts here' },
  add: { vi: 'Viết bài', en: 'Write a post' },
  heading: { vi: 'Tiêu đề', en: 'Title' },
  summary: { vi: 'Tóm tắt', en: 'Summary' },
  body: { vi: 'Nội dung', en: 'Text' },
  publish: { vi: 'Đăng công khai', en: 'Published' },
  date: { vi: 'Ngày đăng', en: 'Published on' },
  view: { vi: 'Xem bài', en: 'View the post' },
  toBin: { vi: 'Bỏ vào thùng rác', en: 'Move to the bin' },
  binned: { vi: 'Đã bỏ vào thùng rác', en: 'Moved to the bin' },
  restore: { vi: 'Khôi phục', en: 'Restore' },
  restored: { vi: 'Đã khôi phục bài viết', en: 'Post restored' },
});
