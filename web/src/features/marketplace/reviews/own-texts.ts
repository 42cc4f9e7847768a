import { defineTexts } from '@/shared/i18n/texts';

export const ownReviewTexts = defineTexts({
  title: { vi: 'Đánh giá của bạn', en: 'Your reviews' },
  yours: { vi: 'Đánh giá của bạn', en: 'Your review' },
  none: { vi: 'Bạn chưa viết đánh giá nào', en: 'You have written no review yet' },
  noneHint: {
    vi: 'Sau khi ghé một tiệm, hãy kể cho mọi người nghe trên trang của tiệm đó.',
    en: 'After a visit, tell others about it on the business’s page.',
  },
  write: { vi: 'Viết đánh giá', en: 'Write a review' },
  stars: { vi: 'Bạn chấm mấy sao?', en: 'How many stars?' },
  starsRequired: { vi: 'Hãy chọn số sao', en: 'Choose the stars' },
  body: { vi: 'Cảm nhận của bạn (không bắt buộc)', en: 'How was it? (optional)' },
  bodyHint: {
    vi: 'Mọi người sẽ thấy tên và ảnh đại diện của bạn bên cạnh đánh giá.',
    en: 'Your name and picture are shown beside your review.',
  },
  send: { vi: 'Đăng đánh giá', en: 'Post the review' },
  sent: { vi: 'Cảm ơn bạn đã đánh giá', en: 'Thank you for your review' },
  edit: { vi: 'Sửa đánh giá', en: 'Edit the review' },
  'delete.message': {
    vi: 'Đánh giá của bạn và phản hồi của tiệm sẽ bị xoá vĩnh viễn.',
    en: 'Your review, and any reply to it, will be deleted for good.',
  },
});
