import { defineTexts } from '@/shared/i18n/texts';

export const chatTexts = defineTexts({
  messages: { vi: 'Tin nhắn', en: 'Messages' },
  earlier: { vi: 'Tin cũ hơn', en: 'Earlier messages' },
  latest: { vi: 'Tin mới nhất', en: 'Latest messages' },
  write: { vi: 'Viết tin nhắn', en: 'Write a message' },
  send: { vi: 'Gửi', en: 'Send' },
  unread: { vi: '{{count}} tin chưa đọc', en: '{{count}} unread' },
  with: { vi: 'Nhắn cho {{name}}', en: 'Write to {{name}}' },
  start: { vi: 'Bạn cần hỏi gì?', en: 'What would you like to ask?' },
  startHint: {
    vi: 'Nếu cửa hàng trả lời muộn, bạn sẽ được báo qua e-mail.',
    en: 'If the answer takes a while, we will tell you by e-mail.',
  },
});
