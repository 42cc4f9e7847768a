import type { ErrorTexts } from '../errors/error-texts';

export default {
  picture_type: {
    vi: 'Chỉ nhận ảnh JPEG, PNG hoặc WebP.',
    en: 'Only JPEG, PNG and WebP pictures are taken.',
  },
  picture_too_large: {
    vi: 'Ảnh này quá lớn. Hãy chọn ảnh dưới 20 MB.',
    en: 'This picture is too large. Choose one under 20 MB.',
  },
  picture_unreadable: {
    vi: 'Không mở được tệp này. Có thể tệp bị hỏng hoặc không phải là ảnh.',
    en: 'This file cannot be opened. It may be damaged, or not a picture.',
  },
} satisfies ErrorTexts;
