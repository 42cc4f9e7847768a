import { defineTexts } from '@/shared/i18n/texts';

export const ownPostTexts = defineTexts({
  title: { vi: 'Bài viết', en: 'Posts' },
  lead: {
    vi: 'Bài đã đăng hiện trên trang của tiệm; những bài mới nhất còn lên trang chủ.',
    en: 'Published posts show on your page, and the newest on the home page too.',
  },
  all: { vi: 'Tất cả', en: 'All' },
  published: { vi: 'Đã đăng', en: 'Published' },
  draft: { vi: 'Bản nháp', en: 'Draft' },
  heading: { vi: 'Tiêu đề', en: 'Title' },
  summary: { vi: 'Tóm tắt (không bắt buộc)', en: 'Summary (optional)' },
  body: { vi: 'Nội dung', en: 'Text' },
  publishedOn: { vi: 'Ngày đăng', en: 'First published' },
  isPublished: { vi: 'Đăng lên trang của tiệm', en: 'Publish on the public page' },
  limitReached: {
    vi: 'Gói hiện tại không còn lượt đăng trong tháng này. Bạn vẫn có thể lưu bản nháp.',
    en: 'Your package has no post left this month. You can still save a draft.',
  },
  none: { vi: 'Chưa có bài viết nào', en: 'No posts here yet' },
  add: { vi: 'Viết bài mới', en: 'Write a post' },
  edit: { vi: 'Sửa bài viết', en: 'Edit the post' },
  saveDraft: { vi: 'Lưu bản nháp', en: 'Save the draft' },
  savePublished: { vi: 'Lưu và đăng', en: 'Save and publish' },
  'delete.message': {
    vi: '“{{name}}” sẽ bị xoá vĩnh viễn. Lượt đăng đã dùng không được hoàn lại.',
    en: '“{{name}}” will be deleted for good. A published post still counts for its month.',
  },
});
