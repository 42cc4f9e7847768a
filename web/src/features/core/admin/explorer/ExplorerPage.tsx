import { useQuery } from '@tanstack/react-query';
import type { Grants } from '@/shared/access/permissions';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { useUrlState } from '@/shared/routing/use-url-state';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { useModules, usePermissionNames } from '../../rights/catalogue';
import { explorerTexts } from '../../rights/explorer-texts';
import { RightsGrid } from '../../rights/RightsGrid';
import { personOption, Verdict, WhyQuestion } from '../../rights/WhyQuestion';
import { adminRoles, roleTexts } from '../../roles';
import { useRolesOf } from '../../workspace/roles/api';
import { presetsQuery } from '../admins/api';
import { fetchUsers } from '../users/api';
import { platformRightsQuery } from './api';
import { platformWhyTexts } from './texts';

type Permissions = ReturnType<typeof usePermissionNames>['all'];

export default function ExplorerPage() {
  const t = useTexts(explorerTexts);
  const modules = useModules();
  const { all } = usePermissionNames();
  const tabs = [
    'platform',
    ...modules.keys.filter((key) => all.some((row) => row.module === key)),
  ] as const;
  const tab = useUrlState().choice('module', tabs);
  const permissions = all.filter(({ module }) => (module ?? 'platform') === tab);
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <ListTabs
          name="module"
          label={t('grid')}
          options={tabs}
          optionLabel={(key) => modules.nameOf(key) || platformWhyTexts.t('platform')}
        />
      </ListControls>
      <Question permissions={permissions} />
      {tab === 'platform' ? (
        <PlatformGrid permissions={permissions} />
      ) : (
        <PresetGrid module={tab} permissions={permissions} />
      )}
    </>
  );
}

function Question({ permissions }: { permissions: Permissions }) {
  const t = useTexts(platformWhyTexts);
  const { data: found, error } = useQuery(platformRightsQuery(useUrlState().text('person')));

  function answer(key: string) {
    const right = found?.rights.find(({ permission }) => permission === key);
    if (!found || !right) return null;
    const { is_held, reason } = right;
    const role = found.user.admin_role ? roleTexts.t(found.user.admin_role) : '';
    return (
      <Verdict isHeld={is_held}>
        {reason === 'account_suspended' ? explorerTexts.t('accountSuspended') : t(reason, { role })}
      </Verdict>
    );
  }

  return (
    <>
      <ErrorAlert error={error} />
      <WhyQuestion
        peopleKey="platform"
        findPeople={async (search) => (await fetchUsers(false, search, 1)).rows.map(personOption)}
        chosen={found ? personOption(found.user) : undefined}
        permissions={permissions}
        answer={answer}
      />
    </>
  );
}

function PlatformGrid({ permissions }: { permissions: Permissions }) {
  const t = useTexts(platformWhyTexts);
  const column = (id: string, label: string, holds: (row: Permissions[number]) => unknown) => ({
    id,
    label,
    grants: Object.fromEntries(permissions.filter(holds).map(({ key }) => [key, 'all'])) as Grants,
  });
  return (
    <Loaded query={useQuery(presetsQuery)}>
      {(presets) => (
        <RightsGrid
          permissions={permissions}
          roles={[
            ...adminRoles.map((role) =>
              column(
                role,
                roleTexts.t(role),
                ({ admin_flag }) => !admin_flag || presets[role][admin_flag],
              ),
            ),
            column('user', t('user'), ({ holder }) => holder !== 'admin'),
            column('visitor', t('visitor'), ({ holder }) => holder === 'everyone'),
          ]}
        />
      )}
    </Loaded>
  );
}

function PresetGrid({ module, permissions }: { module: string; permissions: Permissions }) {
  const roles = useRolesOf(null);
  return (
    <Loaded query={roles.query}>
      {() => <RightsGrid permissions={permissions} roles={roles.of(module)} />}
    </Loaded>
  );
}
