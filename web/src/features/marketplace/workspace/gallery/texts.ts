import { defineTexts } from '@/shared/i18n/texts';

export const galleryTexts = defineTexts({
  title: { vi: 'Thư viện ảnh', en: 'Gallery' },
  lead: {
    vi: 'Ảnh đầu tiên là ảnh bìa của tiệm. Nhận ảnh JPEG, PNG hoặc WebP, tối đa 20 MB.',
    en: 'The first photo is your cover. JPEG, PNG or WebP, up to 20 MB each.',
  },
  add: { vi: 'Thêm ảnh', en: 'Add photos' },
  none: { vi: 'Tiệm chưa có ảnh nào', en: 'No photos yet' },
  noneHint: {
    vi: 'Hãy chụp mặt tiền, không gian bên trong và thành quả bạn ưng ý nhất.',
    en: 'Show the shopfront, the room, and the work you are proudest of.',
  },
  cover: { vi: 'Ảnh bìa', en: 'Cover' },
  photo: { vi: 'Ảnh {{number}}', en: 'Photo {{number}}' },
  caption: { vi: 'Chú thích', en: 'Caption' },
  editCaption: { vi: 'Sửa chú thích', en: 'Edit the caption' },
});
