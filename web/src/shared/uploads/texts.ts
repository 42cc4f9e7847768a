import { defineTexts } from '../i18n/texts';

export const uploadTexts = defineTexts({
  choose: { vi: 'Chọn ảnh', en: 'Choose a picture' },
  change: { vi: 'Đổi ảnh', en: 'Change the picture' },
  remove: { vi: 'Gỡ ảnh', en: 'Remove the picture' },
  'remove.message': {
    vi: 'Ảnh này sẽ bị xoá vĩnh viễn.',
    en: 'The picture will be deleted for good.',
  },
  removed: { vi: 'Đã gỡ ảnh', en: 'Picture removed' },
  saved: { vi: 'Đã lưu ảnh', en: 'Picture saved' },
  hint: { vi: 'JPEG, PNG hoặc WebP, tối đa 20 MB.', en: 'JPEG, PNG or WebP, up to 20 MB.' },
  sending: { vi: 'Đang tải lên {{name}}', en: 'Uploading {{name}}' },
});
