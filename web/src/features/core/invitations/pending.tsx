import { Badge } from '@mantine/core';
import { IconMailForward, IconMailOff } from '@tabler/icons-react';
import { formatDate } from '@/shared/format/time';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction } from '@/shared/ui/dialogs';
import { type PendingInvitation, resendInvitation, revokeInvitation } from './api';

const texts = defineTexts({
  open: { vi: 'Chờ trả lời đến {{date}}', en: 'Open until {{date}}' },
  expired: { vi: 'Lời mời đã hết hạn', en: 'Invitation expired' },
  void: { vi: 'Lời mời mất hiệu lực', en: 'Invitation no longer valid' },
  resend: { vi: 'Gửi lại lời mời', en: 'Resend the invitation' },
  resendWarning: {
    vi: '{{email}} sẽ nhận liên kết mới, dùng được trong 7 ngày. Liên kết cũ sẽ ngừng hoạt động.',
    en: '{{email}} gets a new link, good for 7 days. The old one stops working.',
  },
  resent: { vi: 'Đã gửi lại lời mời', en: 'Invitation sent again' },
  revoke: { vi: 'Thu hồi lời mời', en: 'Revoke the invitation' },
  revokeWarning: {
    vi: 'Liên kết đã gửi tới {{email}} sẽ không dùng được nữa.',
    en: 'The link mailed to {{email}} will stop working.',
  },
  revoked: { vi: 'Đã thu hồi lời mời', en: 'Invitation revoked' },
});

export function InvitationBadge({ invitation }: { invitation: PendingInvitation }) {
  const t = useTexts(texts);
  const { state, expires_at } = invitation;
  return (
    <Badge color={state === 'open' ? 'yellow' : 'red'}>
      {t(state, { date: formatDate(expires_at) })}
    </Badge>
  );
}

/** Resend and revoke, for the row menu of an invitation of any kind. */
export function invitationActions({ id, email }: PendingInvitation): RowAction[] {
  const { t } = texts;
  return [
    {
      label: t('resend'),
      icon: IconMailForward,
      onClick: () =>
        confirmAction({
          title: t('resend'),
          message: t('resendWarning', { email }),
          action: () => resendInvitation(id),
          done: t('resent'),
        }),
    },
    {
      label: t('revoke'),
      icon: IconMailOff,
      destructive: true,
      onClick: () =>
        confirmAction({
          title: t('revoke'),
          message: t('revokeWarning', { email }),
          destructive: true,
          action: () => revokeInvitation(id),
          done: t('revoked'),
        }),
    },
  ];
}
