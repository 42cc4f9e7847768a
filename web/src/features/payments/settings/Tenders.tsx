import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { deleteRow, insertOnce } from '@/shared/data/rows';
import type { Tables } from '@/shared/database.types';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { AddButton, deleteAction, editAction } from '@/shared/list/record-actions';
import { ShortList } from '@/shared/list/ShortList';
import { TitleCell } from '@/shared/list/TitleCell';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Section } from '@/shared/ui/Section';
import type { Payee } from '../payee';
import { tendersQuery } from './api';
import { settingsTexts } from './texts';

type Tender = Tables<'tenders'>;

const typedTender = (tender?: Tender) => ({ name: tender?.name ?? '' });

function TenderForm({ payee, tender }: { payee: Required<Payee>; tender?: Tender }) {
  const t = useTexts(settingsTexts);
  const form = useRecordForm({
    schema: z.object({ name: field.line(40) }),
    initialValues: typedTender(tender),
    stored: tender && storedRow('tenders', tender.id, typedTender),
    add: (values) => insertOnce('tenders', { ...payee, ...values }),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('tenderName')} data-autofocus {...form.getInputProps('name')} />
    </Form>
  );
}

export function Tenders({ payee }: { payee: Required<Payee> }) {
  const t = useTexts(settingsTexts);
  return (
    <Section>
      <ShortList
        label={t('tenders')}
        query={useQuery(tendersQuery(payee))}
        empty={t('noTenders')}
        add={<AddButton label={t('addTender')} form={<TenderForm payee={payee} />} />}
        brief={({ name }) => ({ title: name })}
        columns={[{ header: t('tenderName'), cell: ({ name }) => <TitleCell title={name} /> }]}
        actions={(tender) => (
          <RowMenu
            name={tender.name}
            actions={[
              editAction(tender.name, <TenderForm payee={payee} tender={tender} />),
              deleteAction(
                tender.name,
                () => deleteRow('tenders', tender.id),
                t('deleteTender', { name: tender.name }),
              ),
            ]}
          />
        )}
      />
    </Section>
  );
}
