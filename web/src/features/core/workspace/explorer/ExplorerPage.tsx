import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { fold } from '@/shared/format/text';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { useUrlState } from '@/shared/routing/use-url-state';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { useImplications, useModulesOnDuty, usePermissionNames } from '../../rights/catalogue';
import { explorerTexts } from '../../rights/explorer-texts';
import { RightsGrid } from '../../rights/RightsGrid';
import { personOption, Verdict, WhyQuestion } from '../../rights/WhyQuestion';
import { useBranches } from '../branches/api';
import { ModuleTabs, useChosenModule } from '../ModuleTabs';
import { memberQuery } from '../member/api';
import { useRoles } from '../roles/api';
import { fetchTeam } from '../team/api';
import { explain, explainOwner } from './explain';
import { whyTexts } from './texts';

export default function ExplorerPage() {
  const t = useTexts(explorerTexts);
  const modules = useModulesOnDuty('team_read');
  const module = useChosenModule(modules);
  const roles = useRoles();
  const permissions = usePermissionNames().all.filter((row) => row.module === module);
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <ModuleTabs modules={modules} />
      </ListControls>
      <Loaded query={roles.query}>
        {() => (
          <>
            <Question module={module} permissions={permissions} />
            <RightsGrid permissions={permissions} roles={roles.of(module)} />
          </>
        )}
      </Loaded>
    </>
  );
}

function Question(props: { module: string; permissions: { key: string; name: string }[] }) {
  const { module, permissions } = props;
  const t = useTexts(whyTexts);
  const { id, slug } = useWorkspace();
  const [roles, branches] = [useRoles(), useBranches()];
  const { namesOf } = usePermissionNames();
  const { sourcesOf } = useImplications();
  const topRole = roles.of(module).find(({ is_top }) => is_top);
  const person = useUrlState().text('person');
  const { data: found, error } = useQuery(memberQuery(id, 'id', person));
  const owner = { value: 'owner', label: t('owner') };

  function answer(permission: string) {
    const { reason, ...verdict } = found
      ? explain({
          ...found,
          module,
          permission,
          roleNames: roles.namesOf,
          permissionNames: namesOf,
          branchName: branches.nameOf,
        })
      : explainOwner(topRole, permission, namesOf(sourcesOf(permission, topRole?.grants ?? {})));
    return (
      <Verdict {...verdict}>
        {reason}{' '}
        {found && (
          <Anchor component={Link} to={`/w/${slug}/team/${person}`} inherit underline="always">
            {t('allRights')}
          </Anchor>
        )}
      </Verdict>
    );
  }

  return (
    <>
      <ErrorAlert error={error} />
      <WhyQuestion
        peopleKey={id}
        findPeople={async (search) => [
          ...(fold(owner.label).includes(fold(search)) ? [owner] : []),
          ...(await fetchTeam(id, search, 1)).rows.map(personOption),
        ]}
        chosen={person === owner.value ? owner : found ? personOption(found.member) : undefined}
        permissions={permissions}
        answer={answer}
      />
    </>
  );
}
