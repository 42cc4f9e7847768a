import { Badge, Box, Button, Group, Text, Title } from '@mantine/core';
import { IconArrowBackUp, IconBan } from '@tabler/icons-react';
import { usePermissions } from '@/shared/access/use-permissions';
import type { Duty } from '@/shared/database.types';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { useUser } from '@/shared/session/session';
import { confirmAction, openDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { useImplications, useModules, usePermissionNames } from '../../rights/catalogue';
import { rightTexts } from '../../rights/texts';
import { useBranches } from '../branches/api';
import { useRoles } from '../roles/api';
import { type Member, nameOfMember, type Seat } from '../team/api';
import { teamTexts } from '../team/texts';
import { type Right, type Setting, setPermission } from './api';
import { GrantForm, RolesForm } from './forms';
import { memberActions } from './member-actions';
import { RightsList } from './RightsList';
import { memberTexts } from './texts';
import { useSourceOf } from './use-source-of';

interface Props {
  member: Member;
  seat: Seat;
  rights: Right[];
}

/** A member's place in one module, with whatever the reader may change about it. */
export function SeatSection({ member, seat, rights: all }: Props) {
  const t = useTexts(memberTexts);
  const [roles, branches] = [useRoles(), useBranches()];
  const { hasDuty } = usePermissions();
  const { module } = seat;
  const place = useModules().nameOf(module);
  const rights = all.filter((right) => right.module === module);

  const isSelf = member.user_id === useUser()?.id;
  const may = (duty: Duty) => !isSelf && hasDuty(duty, module);
  const actions = memberActions({ member, module, place, isSuspended: seat.is_suspended });
  const set = useAction(
    ([permission, setting]: [string, Setting]) => setPermission(member.id, permission, setting),
    commonTexts.t('saved'),
  );

  const sourceOf = useSourceOf(all);
  const { namesOf } = usePermissionNames();
  const { sourcesOf } = useImplications();

  function deny(permission: string) {
    const held = Object.fromEntries(
      all.flatMap((right) => (right.scope ? [[right.permission, right.scope]] : [])),
    );
    const taken = sourcesOf(permission, held);
    if (taken.length === 0) return set.mutate([permission, 'deny']);
    confirmAction({
      title: t('deny'),
      message: t('denyWarning', {
        name: nameOfMember(member),
        denied: namesOf([permission]),
        names: namesOf(taken),
      }),
      destructive: true,
      action: () => setPermission(member.id, permission, 'deny'),
      done: commonTexts.t('saved'),
    });
  }

  const rightMenu = ({ permission, personal }: Right, name: string) => (
    <RowMenu
      name={name}
      actions={[
        personal !== 'inherit' && {
          label: t(personal === 'deny' ? 'liftDenial' : 'withdraw'),
          icon: IconArrowBackUp,
          onClick: () => set.mutate([permission, 'inherit']),
        },
        personal !== 'deny' && {
          label: t('deny'),
          icon: IconBan,
          onClick: () => deny(permission),
        },
      ]}
    />
  );

  return (
    <Section>
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <Box>
          <Group gap="xs">
            <Title order={2}>{place}</Title>
            {seat.is_suspended && <Badge color="red">{teamTexts.t('suspended')}</Badge>}
          </Group>
          <Text size="sm" c="dimmed">
            {[
              roles.namesOf(seat.role_ids) || rightTexts.t('noRole'),
              branches.nameOf(seat.branch_id),
            ]
              .filter(Boolean)
              .join(' · ')}
          </Text>
        </Box>
        <RowMenu
          name={place}
          actions={[
            may('team_move') && branches.options.length > 0 && actions.move,
            may('team_suspend') && actions.suspend,
            may('team_remove') && actions.remove,
          ]}
        />
      </Group>
      <Group gap="xs" my="sm">
        {may('team_assign') && (
          <>
            <Button
              size="xs"
              variant="light"
              aria-haspopup="dialog"
              onClick={() =>
                openDialog(t('changeRoles'), <RolesForm member={member} module={module} />)
              }
            >
              {t('changeRoles')}
            </Button>
            <Button
              size="xs"
              variant="light"
              aria-haspopup="dialog"
              onClick={() => openDialog(t('grant'), <GrantForm {...{ member, module, rights }} />)}
            >
              {t('grant')}
            </Button>
          </>
        )}
      </Group>
      <RightsList
        rights={rights}
        sourceOf={sourceOf}
        actions={may('team_assign') ? rightMenu : undefined}
      />
    </Section>
  );
}
