import { Paper, TextInput } from '@mantine/core';
import { IconCategory, IconPencil } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { deletionEffects } from '@/shared/deletion/effects';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { Rows } from '@/shared/list/Rows';
import { AddButton, deleteAction } from '@/shared/list/record-actions';
import { TitleCell } from '@/shared/list/TitleCell';
import { BackLink } from '@/shared/ui/BackLink';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import { useMoves } from '../ordering/use-moves';
import { serviceTexts } from '../services/texts';
import {
  createCategory,
  deleteCategory,
  type ServiceCategory,
  serviceCategoriesQuery,
} from './api';
import { categoryTexts } from './texts';

export default function CategoriesPage() {
  const t = useTexts(categoryTexts);
  const { id: businessId } = useWorkspace();
  // A salon has this page under its own list of services.
  const servicesPath = useLocation().pathname.replace(/\/categories\/?$/, '');
  const categories = useQuery(serviceCategoriesQuery(businessId));
  const movesOf = useMoves('service_categories', categories.data);
  const position = (categories.data?.at(-1)?.position ?? 0) + 1;

  const menuOf = ({ id, name }: ServiceCategory) => (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('rename'),
          icon: IconPencil,
          onClick: () => openDialog(t('rename'), <NameForm id={id} name={name} />),
        },
        ...movesOf(id),
        deleteAction(
          name,
          () => deleteCategory(id),
          t('delete.message', { name }),
          deletionEffects('service_categories', id),
        ),
      ]}
    />
  );
  return (
    <>
      <BackLink to={servicesPath}>{serviceTexts.t('title')}</BackLink>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          <AddButton
            label={t('add')}
            form={
              <NameForm
                add={({ name }) => createCategory({ business_id: businessId, name, position })}
              />
            }
          />
        }
      />
      <Loaded query={categories}>
        {(rows) =>
          rows.length === 0 ? (
            <Paper withBorder>
              <Empty icon={IconCategory} title={t('none')} hint={t('noneHint')} />
            </Paper>
          ) : (
            <Rows
              label={t('title')}
              rows={rows}
              rowKey={({ id }) => id}
              columns={[{ header: t('name'), cell: ({ name }) => <TitleCell title={name} /> }]}
              actions={menuOf}
            />
          )
        }
      </Loaded>
    </>
  );
}

interface NameFormProps {
  id?: string;
  name?: string;
  add?: (values: { name: string }) => Promise<unknown>;
}

function NameForm({ id, name = '', add }: NameFormProps) {
  const t = useTexts(categoryTexts);
  const form = useRecordForm({
    schema: z.object({ name: field.line(60) }),
    initialValues: { name },
    stored: id !== undefined && storedRow('service_categories', id, (row) => ({ name: row.name })),
    add,
    onSuccess: () => finishDialog(name ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={name ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
    </Form>
  );
}
