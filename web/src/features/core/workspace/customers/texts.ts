import { defineTexts } from '../../../../shared/i18n/texts';

export const customerTexts = defineTexts({
  title: { vi: 'Khách hàng', en: 'Customers' },
  lead: {
    vi: 'Mỗi số điện thoại là một khách. Mỗi phân hệ chỉ thấy khách và ghi chú của mình.',
    en: 'One phone number is one customer. Each module sees only its own customers and notes.',
  },
  search: { vi: 'Tên, số điện thoại hoặc nhãn', en: 'Name, phone or tag' },
  none: { vi: 'Chưa có khách hàng nào', en: 'No customers yet' },
  name: { vi: 'Tên khách', en: 'Name' },
  contact: { vi: 'Liên hệ', en: 'Contact' },
  notes: { vi: 'Ghi chú', en: 'Notes' },
  notesHint: { vi: 'Khách không bao giờ thấy ghi chú này.', en: 'The customer never sees these.' },
  tags: { vi: 'Nhãn', en: 'Tags' },
  tagsHint: {
    vi: 'Gõ rồi nhấn Enter, ví dụ: khách quen',
    en: 'Type one and press Enter, such as: regular',
  },
  hasAccount: { vi: 'Có tài khoản', en: 'Has an account' },
  import: { vi: 'Nhập từ bảng tính', en: 'Import a spreadsheet' },
  add: { vi: 'Thêm khách hàng', en: 'Add a customer' },
  added: { vi: 'Đã thêm khách hàng', en: 'Customer added' },
  invite: { vi: 'Mời liên kết tài khoản', en: 'Invite to link an account' },
  inviteWarning: {
    vi: '{{email}} sẽ nhận thư mời. Hồ sơ chỉ được liên kết khi chính khách đăng nhập và đồng ý.',
    en: '{{email}} gets an invitation. The record is linked only when the customer signs in and accepts.',
  },
  invited: { vi: 'Đã gửi lời mời', en: 'Invitation sent' },
  unlink: { vi: 'Bỏ liên kết tài khoản', en: 'Unlink the account' },
  unlinkWarning: {
    vi: 'Hồ sơ của {{name}} vẫn còn, nhưng không gắn với tài khoản của khách nữa.',
    en: 'The record of {{name}} stays, but no longer belongs to their account.',
  },
  unlinked: { vi: 'Đã bỏ liên kết', en: 'Account unlinked' },
  deleteWarning: {
    vi: '{{name}} và các ghi chú sẽ bị xoá hẳn khỏi phân hệ này.',
    en: '{{name}} and their notes will be deleted from this module for good.',
  },
});
