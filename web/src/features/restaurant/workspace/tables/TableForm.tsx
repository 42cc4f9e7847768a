import { Autocomplete, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { readRow } from '@/shared/data/rows';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { updateSeen } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { byArea, emptyCells } from '../floor/plan';
import { createTable, type Place, type Table, tablesQuery } from './api';
import { tableEffects } from './effects';
import { layoutTexts } from './texts';

const shapes = ['square', 'round'] as const;

const typedTable = ({ name, area, seats, shape }: Table) => ({
  name,
  area,
  seats: String(seats),
  shape,
});

interface Props {
  branchId: string;
  table?: Table;
  /** Where it stands. In another area, it takes the first empty cell. */
  place?: Place;
}

export function TableForm({ branchId: branch_id, table, place = table }: Props) {
  const t = useTexts(layoutTexts);
  const { id: business_id, time_zone } = useWorkspace();
  const { data: tables = [] } = useQuery(tablesQuery(branch_id));
  const areas = byArea(tables).map(({ area }) => area);
  const cellIn = (area: string) =>
    area === place?.area
      ? { x: place.x, y: place.y }
      : emptyCells(tables.filter((one) => one.area === area))[0];

  const form = useRecordForm({
    schema: z.object({
      name: field.line(20),
      area: field.line(40).check(z.refine(cellIn, { error: () => t('areaFull') })),
      seats: field.wholeNumber(1, 50),
      shape: z.enum(shapes),
    }),
    initialValues: table
      ? typedTable(table)
      : { name: '', area: place?.area ?? areas[0] ?? t('firstArea'), seats: '4', shape: 'square' },
    stored:
      table &&
      (async () => {
        const row = await readRow('restaurant_tables', table.id);
        return {
          typed: typedTable(row),
          save: ({ changes }) =>
            updateSeen('restaurant_tables', table.id, row, {
              ...changes,
              ...(changes.area && cellIn(changes.area)),
            }),
        };
      }),
    add: (values) =>
      createTable({ business_id, branch_id, ...values, x: 0, y: 0, ...cellIn(values.area) }),
    affects: async (values, before) =>
      table ? tableEffects(table.id, before ?? table, values, time_zone) : [],
    onSuccess: () => finishDialog(table ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={table ? undefined : t('add')} onCancel={closeDialog}>
      <SimpleGrid cols={2}>
        <TextInput
          label={t('name')}
          placeholder="A1"
          data-autofocus
          {...form.getInputProps('name')}
        />
        <TextInput label={t('seats')} inputMode="numeric" {...form.getInputProps('seats')} />
        <Autocomplete
          label={t('area')}
          data={areas}
          filter={({ options }) => options}
          {...form.getInputProps('area')}
        />
        <NativeSelect
          label={t('shape')}
          data={shapes.map((value) => ({ value, label: t(value) }))}
          {...form.getInputProps('shape')}
        />
      </SimpleGrid>
    </Form>
  );
}
