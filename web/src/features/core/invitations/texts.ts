import { defineTexts } from '@/shared/i18n/texts';

export const invitationTexts = defineTexts({
  title: { vi: 'Bạn có một lời mời', en: 'You are invited' },
  'kind.admin': {
    vi: 'Bạn được mời vào ban quản trị của Tiệm.',
    en: 'You are invited to join the team that runs Tiệm.',
  },
  'kind.owner': {
    vi: 'Bạn được mời làm chủ của {{business}} trên Tiệm.',
    en: 'You are invited to become the owner of {{business}} on Tiệm.',
  },
  'kind.member': {
    vi: 'Bạn được mời vào làm việc tại {{business}}.',
    en: 'You are invited to work at {{business}}.',
  },
  'kind.customer': {
    vi: '{{business}} mời bạn liên kết tài khoản với hồ sơ khách hàng của bạn.',
    en: '{{business}} invites you to link your account to your customer record.',
  },
  sentTo: { vi: 'Gửi tới', en: 'Sent to' },
  role: { vi: 'Vai trò', en: 'Role' },
  validUntil: { vi: 'Hạn trả lời', en: 'Valid until' },
  accept: { vi: 'Chấp nhận lời mời', en: 'Accept the invitation' },
  accepted: { vi: 'Bạn đã chấp nhận lời mời', en: 'You have accepted the invitation' },
  signUp: { vi: 'Tạo tài khoản để chấp nhận', en: 'Create an account to accept' },
  signIn: { vi: 'Tôi đã có tài khoản', en: 'I already have an account' },
  wrongAddress: {
    vi: 'Bạn đang đăng nhập bằng {{current}}, nhưng lời mời này dành cho {{invited}}.',
    en: 'You are signed in as {{current}}, but this invitation is for {{invited}}.',
  },
  switchAccount: { vi: 'Dùng tài khoản khác', en: 'Use another account' },

  'missing.title': { vi: 'Hãy mở lại thư mời', en: 'Open your invitation again' },
  'missing.lead': {
    vi: 'Hãy mở liên kết trong thư mời bằng trình duyệt này để tiếp tục.',
    en: 'To go on, open the link in your invitation mail in this browser.',
  },
  'unknown.title': { vi: 'Không tìm thấy lời mời', en: 'Invitation not found' },
  'unknown.lead': {
    vi: 'Liên kết bị thiếu, hoặc đã được thay bằng lời mời mới hơn. Hãy tìm thư mời gần nhất.',
    en: 'The link is incomplete, or a newer invitation has replaced it. Look for the latest mail.',
  },
  'expired.title': { vi: 'Lời mời đã hết hạn', en: 'This invitation has expired' },
  'expired.lead': {
    vi: 'Lời mời có hiệu lực trong 7 ngày. Hãy nhờ người mời gửi lại.',
    en: 'An invitation lasts 7 days. Ask the sender to send it again.',
  },
  'revoked.title': { vi: 'Lời mời đã bị thu hồi', en: 'This invitation was withdrawn' },
  'revoked.lead': {
    vi: 'Nếu đây là nhầm lẫn, hãy nhờ người mời gửi lời mời mới.',
    en: 'If that is a mistake, ask the sender for a new one.',
  },
  'void.title': { vi: 'Lời mời không còn hiệu lực', en: 'This invitation is no longer valid' },
  'void.lead': {
    vi: 'Người gửi không còn quyền mời nữa. Hãy xin một lời mời mới.',
    en: 'Its sender can no longer give what it offers. Ask for a new one.',
  },
  'accepted.title': { vi: 'Lời mời đã được dùng', en: 'This invitation has been used' },
  'accepted.lead': {
    vi: 'Nếu bạn là người đã chấp nhận, bạn chỉ cần tiếp tục với tài khoản của mình.',
    en: 'If it was you who accepted it, just carry on with your account.',
  },
  carryOn: { vi: 'Tiếp tục', en: 'Continue' },
});
