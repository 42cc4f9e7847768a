import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { useWorkspace } from '@/shared/access/use-permissions';
import { formatMoney } from '@/shared/format/money';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import surface from '@/shared/ui/surface.module.css';
import { useWrite } from '@/shared/ui/use-write';
import { useBranches } from '../BranchPage';
import { type Finding, runTask, type Task, tasks } from './api';
import { maintenanceTexts } from './texts';

function describe(finding: Finding, timeZone: string) {
  const { t } = maintenanceTexts;
  if (finding.outcome === 'corrected') return t('astray', finding);
  const since = formatDateTime(finding.since, timeZone);
  if (finding.outcome === 'released') return t('expired', { count: finding.count, since });
  return finding.due > 0
    ? t('silentOwing', { since, due: formatMoney(finding.due) })
    : t('silent', { since });
}

function Findings({ findings, isPreview }: { findings: Finding[]; isPreview: boolean }) {
  const t = useTexts(maintenanceTexts);
  const { time_zone } = useWorkspace();
  const { data: branches = [] } = useBranches('restaurant.maintenance.run');
  return (
    <ul className={surface.ruled}>
      {findings.map((finding, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: findings have no ids, and the list is replaced whole
        <Group key={index} component="li" justify="space-between" gap="xs">
          <TitleCell
            title={[finding.subject, branches.find(({ id }) => id === finding.branch_id)?.name]
              .filter(Boolean)
              .join(' · ')}
            detail={describe(finding, time_zone)}
          />
          <Badge color={finding.outcome === 'unpaid' ? 'red' : isPreview ? 'gray' : 'jade'}>
            {t(`${finding.outcome}.${isPreview ? 'preview' : 'result'}`)}
          </Badge>
        </Group>
      ))}
    </ul>
  );
}

/** It can be run only from its preview, which is the asking first. */
function TaskCard({ task }: { task: Task }) {
  const t = useTexts(maintenanceTexts);
  const { id } = useWorkspace();
  const run = useWrite({ mutationFn: (isPreview: boolean) => runTask(id, task, isPreview) });
  const { data: findings, variables: isPreview = true } = run;
  const count = findings?.filter(({ outcome }) => outcome !== 'unpaid').length ?? 0;
  return (
    <Section title={t(task)} description={t(`${task}.hint`)}>
      <Stack>
        <ErrorAlert error={run.error} />
        {findings && (
          <Text role="status" fw={600} size="sm">
            {findings.length === 0 ? t('nothing') : t(isPreview ? 'found' : 'dealtWith', { count })}
          </Text>
        )}
        {findings && findings.length > 0 && <Findings findings={findings} isPreview={isPreview} />}
        <Group gap="xs">
          <Button variant="default" loading={run.isPending} onClick={() => run.mutate(true)}>
            {t('preview')}
          </Button>
          {isPreview && count > 0 && <Button onClick={() => run.mutate(false)}>{t('run')}</Button>}
        </Group>
      </Stack>
    </Section>
  );
}

export default function MaintenancePage() {
  const t = useTexts(maintenanceTexts);
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Stack maw={760}>
        {tasks.map((task) => (
          <TaskCard key={task} task={task} />
        ))}
      </Stack>
    </>
  );
}
