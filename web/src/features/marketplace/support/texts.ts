import { defineTexts } from '@/shared/i18n/texts';

export const ticketTexts = defineTexts({
  title: { vi: 'Hỗ trợ', en: 'Support' },
  lead: {
    vi: 'Hỏi ban quản trị Tiệm bất cứ điều gì. Chủ tiệm sẽ nhận e-mail khi có trả lời.',
    en: 'Ask the Tiệm team anything. The owner gets a mail when they answer.',
  },
  platformTitle: { vi: 'Yêu cầu hỗ trợ', en: 'Support tickets' },
  platformLead: {
    vi: 'Câu hỏi của các tiệm, xếp theo tin nhắn mới nhất.',
    en: 'What businesses ask, by their latest message.',
  },
  all: { vi: 'Tất cả', en: 'All' },
  open: { vi: 'Đang mở', en: 'Open' },
  in_progress: { vi: 'Đang xử lý', en: 'In progress' },
  closed: { vi: 'Đã đóng', en: 'Closed' },
  'to.open': { vi: 'Mở lại', en: 'Reopen' },
  'to.in_progress': { vi: 'Nhận xử lý', en: 'Take in hand' },
  'to.closed': { vi: 'Đóng yêu cầu', en: 'Close the ticket' },
  search: { vi: 'Tìm yêu cầu', en: 'Search tickets' },
  none: { vi: 'Không có yêu cầu nào ở đây', en: 'No tickets here' },
  subject: { vi: 'Tiêu đề', en: 'Subject' },
  lastMessage: { vi: 'Tin nhắn cuối', en: 'Last message' },
  awaitsAnswer: { vi: 'Chờ trả lời', en: 'Awaits an answer' },
  answered: { vi: 'Đã trả lời', en: 'Answered' },
  messages: { vi: 'Tin nhắn', en: 'Messages' },
  platform: { vi: 'Ban quản trị Tiệm', en: 'The Tiệm team' },
  message: { vi: 'Tin nhắn của bạn', en: 'Your message' },
  reopens: {
    vi: 'Gửi tin nhắn sẽ mở lại yêu cầu này.',
    en: 'A new message opens this ticket again.',
  },
  send: { vi: 'Gửi', en: 'Send' },
  add: { vi: 'Gửi yêu cầu mới', en: 'New ticket' },
  added: { vi: 'Đã gửi yêu cầu', en: 'Ticket sent' },
  'delete.message': {
    vi: '“{{name}}” và mọi tin nhắn trong đó sẽ bị xoá vĩnh viễn, với cả hai bên.',
    en: '“{{name}}” and its messages will be deleted for good, for both sides.',
  },
});
