import { Badge, Button, Group, Paper, Stack, TextInput } from '@mantine/core';
import { IconArmchair } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from 'react-router';
import { z } from 'zod/mini';
import { usePermissions } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, openDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import { Empty, Loaded } from '@/shared/ui/states';
import { restaurantTexts } from '../../texts';
import { useNow } from '../../use-now';
import { BranchPage } from '../BranchPage';
import { usePath } from '../use-path';
import { type FloorTable, floorQuery, openSession } from './api';
import { ExpectedParty } from './ExpectedParty';
import classes from './Plan.module.css';
import { byArea, stateOf, tableStates } from './plan';
import { TableTile } from './TableTile';
import { floorTexts } from './texts';

const colors = { free: 'gray', reserved: 'blue', seated: 'jade', paying: 'clay', paid: 'violet' };

function SeatForm({ table, onSeated }: { table: FloorTable; onSeated: (id: string) => void }) {
  const t = useTexts(floorTexts);
  const form = useZodForm({
    schema: z.object({ party_size: field.wholeNumber(1, 50) }),
    initialValues: { party_size: String(table.seats) },
    submit: ({ party_size }) => openSession(table.id, party_size),
    onSuccess: (id) => onSeated(id),
  });
  return (
    <Form
      form={form}
      submitLabel={t(table.reserved_for ? 'openForOthers' : 'open')}
      onCancel={closeDialog}
    >
      {table.reserved_for && (
        <ExpectedParty tableId={table.id} startsAt={table.reserved_for} onSeated={onSeated} />
      )}
      <TextInput
        label={restaurantTexts.t('partySize')}
        inputMode="numeric"
        data-autofocus={!table.reserved_for || undefined}
        {...form.getInputProps('party_size')}
      />
    </Form>
  );
}

function Plan({ tables }: { tables: FloorTable[] }) {
  const t = useTexts(floorTexts);
  const { can } = usePermissions();
  const [path, navigate, now] = [usePath(), useNavigate(), useNow()];

  function visit(sessionId: string, search = '') {
    closeDialog();
    if (can('restaurant.ops.carts.get')) navigate(path(`floor/${sessionId}${search}`));
  }
  function actionOn(table: FloorTable) {
    const { session, name } = table;
    if (session) return () => visit(session.id, session.ready_orders > 0 ? '?tab=orders' : '');
    if (!can('restaurant.ops.sessions.open')) return;
    return () =>
      openDialog(
        restaurantTexts.t('tableNamed', { table: name }),
        <SeatForm table={table} onSeated={visit} />,
      );
  }

  if (tables.length === 0) {
    const action = can('restaurant.floor.manage') && (
      <Button component={Link} to={path('tables')}>
        {t('layOut')}
      </Button>
    );
    return (
      <Paper withBorder>
        <Empty icon={IconArmchair} title={t('none')} action={action} />
      </Paper>
    );
  }
  return (
    <Stack>
      <Group gap={6}>
        {tableStates.map((state) => (
          <Badge key={state} color={colors[state]} size="lg">
            {`${t(state)} · ${tables.filter((table) => stateOf(table) === state).length}`}
          </Badge>
        ))}
      </Group>
      {byArea(tables).map(({ area, tables }) => (
        <Section key={area} title={area}>
          <div className={classes.plan}>
            {tables.map((table) => (
              <TableTile key={table.id} table={table} now={now} onClick={actionOn(table)} />
            ))}
          </div>
        </Section>
      ))}
    </Stack>
  );
}

function Floor({ branchId }: { branchId: string }) {
  return (
    <Loaded query={useQuery(floorQuery(branchId))}>{(tables) => <Plan tables={tables} />}</Loaded>
  );
}

export default function FloorPage() {
  const t = useTexts(floorTexts);
  return (
    <BranchPage title={t('title')} permission="restaurant.ops.tables.read">
      {(branch) => <Floor branchId={branch.id} />}
    </BranchPage>
  );
}
