import { Alert, Button, Group } from '@mantine/core';
import { IconCrown } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { deletionEffects } from '@/shared/deletion/effects';
import { formatDate } from '@/shared/format/time';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import { type Member, nameOfMember } from '../team/api';
import { acceptBusiness, endOffer, offerBusiness, offerQuery } from './api';

const texts = defineTexts({
  offer: { vi: 'Chuyển giao tiệm', en: 'Hand over the business' },
  offerWarning: {
    vi: '{{name}} có 7 ngày để đồng ý. Khi đó họ trở thành chủ tiệm, còn bạn không còn quyền gì ở đây và không thể tự lấy lại.',
    en: '{{name}} has 7 days to accept. They then become the owner, and you keep no access here and cannot take it back.',
  },
  offered: { vi: 'Đã gửi đề nghị', en: 'Offer sent' },
  waiting: {
    vi: 'Bạn đã đề nghị chuyển giao tiệm cho {{name}}. Đề nghị có hiệu lực đến {{date}}.',
    en: 'You have offered the business to {{name}}, until {{date}}.',
  },
  received: {
    vi: 'Chủ tiệm muốn chuyển giao tiệm này cho bạn. Đề nghị có hiệu lực đến {{date}}.',
    en: 'The owner offers you this business, until {{date}}.',
  },
  withdraw: { vi: 'Rút đề nghị', en: 'Withdraw the offer' },
  decline: { vi: 'Từ chối', en: 'Decline' },
  ended: { vi: 'Đề nghị đã kết thúc', en: 'The offer has ended' },
  accept: { vi: 'Nhận làm chủ tiệm', en: 'Become the owner' },
  acceptWarning: {
    vi: 'Bạn sẽ là chủ của {{name}}. Quyền của chủ tiệm thay cho các vai trò hiện tại của bạn, và chủ cũ không còn quyền gì.',
    en: 'You become the owner of {{name}}. An owner’s rights replace your roles, and the former owner keeps no access.',
  },
  accepted: { vi: 'Bạn đã là chủ tiệm', en: 'You are now the owner' },
});

export function offerAction(member: Member, businessId: string): RowAction {
  const { t } = texts;
  return {
    label: t('offer'),
    icon: IconCrown,
    onClick: () =>
      confirmAction({
        title: t('offer'),
        message: t('offerWarning', { name: nameOfMember(member) }),
        affects: deletionEffects('ownership', businessId),
        destructive: true,
        action: () => offerBusiness(member.id),
        done: t('offered'),
      }),
  };
}

/** Above every page of the workspace, for both sides, while an offer stands. */
export function OwnershipNotice() {
  const t = useTexts(texts);
  const { id, name, time_zone } = useWorkspace();
  const isGiver = usePermissions().can('core.ownership.transfer');
  const { data: offer } = useQuery(offerQuery(id));
  const end = useAction((memberId: string) => endOffer(id, memberId), t('ended'));
  if (!offer) return null;

  const date = formatDate(offer.expires_at, time_zone);
  const accept = () =>
    confirmAction({
      title: t('accept'),
      message: t('acceptWarning', { name }),
      affects: deletionEffects('ownership', id),
      action: () => acceptBusiness(id),
      done: t('accepted'),
    });
  return (
    <Alert color="clay" icon={<IconCrown />} mb="lg">
      {isGiver ? t('waiting', { name: nameOfMember(offer.member), date }) : t('received', { date })}
      <Group gap="xs" mt="xs">
        {!isGiver && (
          <Button size="xs" onClick={accept}>
            {t('accept')}
          </Button>
        )}
        <Button
          size="xs"
          variant="default"
          loading={end.isPending}
          onClick={() => end.mutate(offer.member_id)}
        >
          {t(isGiver ? 'withdraw' : 'decline')}
        </Button>
      </Group>
    </Alert>
  );
}
