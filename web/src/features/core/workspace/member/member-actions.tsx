import { IconMapPin, IconPlayerPause, IconPlayerPlay, IconUserMinus } from '@tabler/icons-react';
import { deletionEffects } from '@/shared/deletion/effects';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { type Member, nameOfMember } from '../team/api';
import { removeMember, setSuspended } from './api';
import { BranchChoiceForm } from './forms';
import { memberTexts } from './texts';

interface Target {
  member: Member;
  /** Left out for the whole membership. */
  module?: string;
  /** What to call the module, or the business. */
  place: string;
  isSuspended: boolean;
}

/** What can be done both to one seat and to a whole membership. */
export function memberActions({ member, module, place, isSuspended }: Target) {
  const { t } = memberTexts;
  const who = { name: nameOfMember(member), place };
  const verb = isSuspended ? 'reinstate' : 'suspend';
  return {
    move: {
      label: t('move'),
      icon: IconMapPin,
      onClick: () => openDialog(t('move'), <BranchChoiceForm member={member} module={module} />),
    },
    suspend: {
      label: t(verb),
      icon: isSuspended ? IconPlayerPlay : IconPlayerPause,
      onClick: () =>
        confirmAction({
          title: t(verb),
          message: t(`${verb}Warning`, who),
          destructive: !isSuspended,
          action: () => setSuspended(member.id, !isSuspended, module),
          done: t(isSuspended ? 'reinstated' : 'suspended'),
        }),
    },
    remove: {
      label: t('remove'),
      icon: IconUserMinus,
      destructive: true,
      onClick: () =>
        confirmAction({
          title: t('remove'),
          message: t('removeWarning', who),
          affects: deletionEffects('members', member.id, module),
          destructive: true,
          action: () => removeMember(member.id, module),
          done: t('removed'),
        }),
    },
  } satisfies Record<string, RowAction>;
}
