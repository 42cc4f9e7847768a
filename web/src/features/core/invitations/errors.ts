import type { ErrorTexts } from '@/shared/errors/error-texts';

export const invitationErrors = {
  invitation_not_found: {
    vi: 'Liên kết này không đúng, hoặc đã được thay bằng lời mời mới hơn.',
    en: 'This link is wrong, or a newer invitation has replaced it.',
  },
  invitation_expired: { vi: 'Lời mời đã hết hạn.', en: 'The invitation has expired.' },
  invitation_void: { vi: 'Lời mời không còn hiệu lực.', en: 'The invitation is no longer valid.' },
  invitation_closed: {
    vi: 'Lời mời đã được chấp nhận hoặc đã bị thu hồi.',
    en: 'The invitation has been accepted or revoked.',
  },
  invitation_for_another_address: {
    vi: 'Lời mời này dành cho một địa chỉ e-mail khác.',
    en: 'This invitation is for another e-mail address.',
  },
  already_invited: {
    vi: 'Địa chỉ này đang có một lời mời chờ trả lời.',
    en: 'This address already has an open invitation.',
  },
  already_admin: {
    vi: 'Người này đã ở trong ban quản trị.',
    en: 'This person is already on the platform team.',
  },
  admin_exists: { vi: 'Nền tảng đã có quản trị viên.', en: 'The platform already has an Admin.' },
  business_has_owner: { vi: 'Tiệm này đã có chủ.', en: 'This business already has an owner.' },
} satisfies ErrorTexts;
