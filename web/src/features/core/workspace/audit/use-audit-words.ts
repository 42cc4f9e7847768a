import { useWorkspace } from '@/shared/access/use-permissions';
import {
  changeDetails,
  changeHeadline,
  changeLabel,
  type Wording,
} from '@/shared/log/describe-change';
import { useWording } from '@/shared/log/vocabulary';
import { useModules, usePermissionNames } from '../../rights/catalogue';
import { useRoles } from '../roles/api';
import type { AuditEntry } from './api';
import { auditTexts } from './texts';

/** An audit entry in plain words, the same for the page and its export. */
export function useAuditWords() {
  const { t } = auditTexts;
  const [permissions, modules, roles] = [usePermissionNames(), useModules(), useRoles()];
  const names = {
    permission: permissions.nameOf,
    module: modules.nameOf,
    role: (id: string) => roles.namesOf([id]),
  };
  const wording: Wording = {
    ...useWording(),
    timeZone: useWorkspace().time_zone,
    nameOf: (kind, key) => names[kind](key) || undefined,
  };
  return {
    headline: (entry: AuditEntry) => changeHeadline(entry, wording),
    label: (entry: AuditEntry) => changeLabel(entry, wording),
    details: (entry: AuditEntry) =>
      entry.has_values ? changeDetails(entry, wording).join('\n') : t('closed'),
    actor: ({ actor_id, actor_name, actor_email }: AuditEntry) =>
      actor_name ?? actor_email ?? t(actor_id ? 'outsider' : 'nobody'),
    actorDetail: ({ by_platform, support_session_id, actor_name, actor_email }: AuditEntry) =>
      by_platform ? t(support_session_id ? 'inSession' : 'platform') : actor_name && actor_email,
  };
}
