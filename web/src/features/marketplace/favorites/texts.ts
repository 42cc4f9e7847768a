import { defineTexts } from '@/shared/i18n/texts';

export const favoriteTexts = defineTexts({
  title: { vi: 'Tiệm yêu thích', en: 'Your favourites' },
  toggle: { vi: 'Yêu thích {{name}}', en: 'Favourite: {{name}}' },
  none: { vi: 'Bạn chưa lưu tiệm nào', en: 'Nothing is saved yet' },
  noneHint: {
    vi: 'Chạm vào trái tim ở một tiệm để lần sau tìm lại cho nhanh.',
    en: 'Tap the heart on a business to find it here next time.',
  },
});
