import { Paper, TextInput } from '@mantine/core';
import { IconCategory, IconPencil } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocation } from 'react-router';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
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
  renameCategory,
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
          onClick: () =>
            openDialog(
              t('rename'),
              <NameForm name={name} save={(typed) => renameCategory(id, typed)} />,
            ),
        },
        ...movesOf(id),
        deleteAction(name, () => deleteCategory(id), t('delete.message', { name })),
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
                save={(name) => createCategory({ business_id: businessId, name, position })}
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

function NameForm({
  name = '',
  save,
}: {
  name?: string;
  save: (name: string) => Promise<unknown>;
}) {
  const t = useTexts(categoryTexts);
  const form = useZodForm({
    schema: z.object({ name: field.line(60) }),
    initialValues: { name },
    submit: (values) => save(values.name),
    onSuccess: () => finishDialog(name ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={name ? undefined : t('add')} onCancel={closeDialog}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
    </Form>
  );
}
