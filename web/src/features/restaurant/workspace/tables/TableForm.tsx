import { Autocomplete, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { byArea, emptyCells } from '../floor/plan';
import { createTable, type Table, tablesQuery, updateTable } from './api';
import { layoutTexts } from './texts';

const shapes = ['square', 'round'] as const;

interface Props {
  branchId: string;
  table?: Table;
  /** Where it stands. In another area, it takes the first empty cell. */
  place?: Pick<Table, 'area' | 'x' | 'y'>;
}

export function TableForm({ branchId: branch_id, table, place = table }: Props) {
  const t = useTexts(layoutTexts);
  const { id: business_id } = useWorkspace();
  const { data: tables = [] } = useQuery(tablesQuery(branch_id));
  const areas = byArea(tables).map(({ area }) => area);
  const cellIn = (area: string) =>
    area === place?.area
      ? { x: place.x, y: place.y }
      : emptyCells(tables.filter((one) => one.area === area))[0];

  const form = useZodForm({
    schema: z.object({
      name: field.line(20),
      area: field.line(40).check(z.refine(cellIn, { error: () => t('areaFull') })),
      seats: field.wholeNumber(1, 50),
      shape: z.enum(shapes),
    }),
    initialValues: {
      name: table?.name ?? '',
      area: place?.area ?? areas[0] ?? t('firstArea'),
      seats: String(table?.seats ?? 4),
      shape: table?.shape ?? 'square',
    },
    async submit(values) {
      const row = { ...values, x: 0, y: 0, ...cellIn(values.area) };
      await (table ? updateTable(table.id, row) : createTable({ business_id, branch_id, ...row }));
    },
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
