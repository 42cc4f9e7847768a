import { defineTexts } from '@/shared/i18n/texts';

export const postTexts = defineTexts({
  blog: { vi: 'Blog của Tiệm', en: 'The Tiệm blog' },
  lead: {
    vi: 'Mẹo chọn tiệm, chuyện nghề và tin mới từ Tiệm.',
    en: 'Tips on choosing a place, stories of the trades, and our news.',
  },
  of: { vi: 'Bài viết của {{name}}', en: 'Posts by {{name}}' },
  none: { vi: 'Chưa có bài viết nào', en: 'No posts yet' },
});
