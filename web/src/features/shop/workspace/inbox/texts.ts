import { defineTexts } from '@/shared/i18n/texts';

export const inboxTexts = defineTexts({
  title: { vi: 'Tin nhắn', en: 'Inbox' },
  open: { vi: 'Đang mở', en: 'Open' },
  mine: { vi: 'Của tôi', en: 'Mine' },
  closed: { vi: 'Đã đóng', en: 'Closed' },
  search: { vi: 'Tìm theo tên khách', en: 'Search by name' },
  conversations: { vi: 'Các cuộc trò chuyện', en: 'Conversations' },
  none: { vi: 'Không có cuộc trò chuyện nào', en: 'No conversations' },
  choose: { vi: 'Chọn một cuộc trò chuyện', en: 'Choose a conversation' },
  close: { vi: 'Kết thúc', en: 'Close the chat' },
  reopen: { vi: 'Mở lại', en: 'Reopen' },
  wasClosed: { vi: 'Đã đóng cuộc trò chuyện', en: 'Conversation closed' },
  wasReopened: { vi: 'Đã mở lại cuộc trò chuyện', en: 'Conversation reopened' },
  closedHint: {
    vi: 'Cuộc trò chuyện đã đóng. Nó sẽ tự mở lại khi khách nhắn tiếp.',
    en: 'This conversation is closed. It reopens when the customer writes again.',
  },
});
