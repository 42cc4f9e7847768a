import { defineTexts } from '@/shared/i18n/texts';

export const activityTexts = defineTexts({
  title: { vi: 'Nhật ký hoạt động', en: 'Activity log' },
  lead: {
    vi: 'Mọi việc ban quản trị đã làm. Không ai sửa hay xoá được nhật ký này.',
    en: 'Everything the platform team has done. Nobody can change or erase it.',
  },
  search: { vi: 'Tìm theo tên hoặc e-mail', en: 'Search by name or e-mail' },
  subject: { vi: 'Loại hoạt động', en: 'Kind of activity' },
  'subject.all': { vi: 'Mọi hoạt động', en: 'All activity' },
  'subject.registrations': { vi: 'Đơn đăng ký', en: 'Registrations' },
  'subject.businesses': { vi: 'Các tiệm', en: 'Businesses' },
  'subject.admin_users': { vi: 'Ban quản trị', en: 'Admins' },
  'subject.invitations': { vi: 'Lời mời', en: 'Invitations' },
  'subject.profiles': { vi: 'Người dùng', en: 'Users' },
  'subject.reviews': { vi: 'Đánh giá', en: 'Reviews' },
  'subject.payments': { vi: 'Thanh toán', en: 'Payments' },
  'subject.refunds': { vi: 'Hoàn tiền', en: 'Refunds' },
  'subject.write_offs': { vi: 'Xoá nợ', en: 'Write-offs' },
  'subject.platform_posts': { vi: 'Blog', en: 'Blog' },
  what: { vi: 'Hoạt động', en: 'What' },
  who: { vi: 'Người làm', en: 'Who' },
  when: { vi: 'Thời gian', en: 'When' },
  operator: { vi: 'Người vận hành hệ thống', en: 'The system’s operator' },
  none: { vi: 'Chưa có hoạt động nào', en: 'Nothing has happened yet' },

  granted: { vi: 'Cấp quyền: {{rights}}', en: 'Granted: {{rights}}' },
  withdrawn: { vi: 'Rút quyền: {{rights}}', en: 'Withdrawn: {{rights}}' },
  role: { vi: 'Vai trò', en: 'Role' },
});

/** One sentence for each thing that can happen: `<table>.<event>`. */
export const eventTexts = defineTexts({
  'registrations.approved': {
    vi: 'Duyệt đơn của {{name}}',
    en: 'Approved the application of {{name}}',
  },
  'registrations.rejected': {
    vi: 'Từ chối đơn của {{name}}',
    en: 'Rejected the application of {{name}}',
  },
  'businesses.insert': { vi: 'Mở tiệm {{name}}', en: 'Opened the business {{name}}' },
  'businesses.update': { vi: 'Cập nhật tiệm {{name}}', en: 'Changed the business {{name}}' },
  'businesses.delete': { vi: 'Xoá tiệm {{name}}', en: 'Deleted the business {{name}}' },
  'listings.featured': { vi: 'Đưa {{name}} lên mục nổi bật', en: 'Featured {{name}}' },
  'listings.unfeatured': { vi: 'Bỏ {{name}} khỏi mục nổi bật', en: 'Stopped featuring {{name}}' },
  'memberships.insert': {
    vi: 'Thêm thời hạn gói cho {{name}}',
    en: 'Gave {{name}} a period of membership',
  },
  'ticket_messages.insert': {
    vi: 'Trả lời yêu cầu hỗ trợ của {{name}}',
    en: 'Answered a support ticket of {{name}}',
  },
  'admin_users.insert': {
    vi: '{{name}} vào ban quản trị',
    en: '{{name}} joined the platform team',
  },
  'admin_users.update': { vi: 'Đổi quyền của {{name}}', en: 'Changed the rights of {{name}}' },
  'admin_users.locked': { vi: 'Khoá quyền quản trị của {{name}}', en: 'Locked {{name}}' },
  'admin_users.unlocked': { vi: 'Mở khoá cho {{name}}', en: 'Unlocked {{name}}' },
  'admin_users.delete': {
    vi: 'Xoá {{name}} khỏi ban quản trị',
    en: 'Removed {{name}} from the platform team',
  },
  'invitations.admin': {
    vi: 'Mời {{name}} vào ban quản trị',
    en: 'Invited {{name}} to the platform team',
  },
  'invitations.owner': {
    vi: 'Mời {{name}} làm chủ tiệm',
    en: 'Invited {{name}} to own a business',
  },
  'invitations.accepted': {
    vi: '{{name}} chấp nhận lời mời',
    en: '{{name}} accepted the invitation',
  },
  'invitations.revoked': {
    vi: 'Thu hồi lời mời của {{name}}',
    en: 'Revoked the invitation of {{name}}',
  },
  'invitations.update': {
    vi: 'Gửi lại lời mời cho {{name}}',
    en: 'Resent the invitation of {{name}}',
  },
});
