import { Badge, Paper, Table, Text, VisuallyHidden } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { Grants, Scope } from '@/shared/access/permissions';
import { useTexts } from '@/shared/i18n/texts';
import { useImplications, usePermissionNames } from './catalogue';
import { explorerTexts } from './explorer-texts';
import classes from './RightsGrid.module.css';
import { rightTexts } from './texts';

interface Props {
  permissions: { key: string; name: string }[];
  roles: { id: string; label: string; grants: Grants }[];
}

/** What each role gives: a row for each permission, and a column for each role. */
export function RightsGrid({ permissions, roles }: Props) {
  const t = useTexts(explorerTexts);
  const { namesOf } = usePermissionNames();
  const { sourcesOf } = useImplications();
  return (
    <Paper withBorder className={classes.frame} tabIndex={0} role="region" aria-label={t('grid')}>
      <Table className={classes.grid} verticalSpacing="xs" horizontalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            <Table.Th scope="col">{rightTexts.t('permission')}</Table.Th>
            {roles.map(({ id, label }) => (
              <Table.Th key={id} scope="col">
                {label}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {permissions.map(({ key, name }) => (
            <Table.Tr key={key}>
              <Table.Th scope="row">{name}</Table.Th>
              {roles.map(({ id, grants }) => (
                <Table.Td key={id}>
                  <Cell
                    scope={grants[key]}
                    sources={grants[key] ? '' : namesOf(sourcesOf(key, grants))}
                  />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}

function Cell({ scope, sources }: { scope?: Scope; sources: string }) {
  const t = useTexts(explorerTexts);
  if (sources)
    return (
      <Badge title={rightTexts.t('comesWith', { names: sources })}>{rightTexts.t('implied')}</Badge>
    );
  if (scope && scope !== 'all') return <Badge color="blue">{rightTexts.t(`scope.${scope}`)}</Badge>;
  return (
    <Text span c={scope ? 'var(--mantine-color-jade-text)' : 'dimmed'} lh={1}>
      <span aria-hidden>{scope ? <IconCheck size={18} stroke={2.5} /> : '–'}</span>
      <VisuallyHidden>{t(scope ? 'yes' : 'no')}</VisuallyHidden>
    </Text>
  );
}
