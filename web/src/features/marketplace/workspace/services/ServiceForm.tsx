import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { createService, type Service } from './api';
import { ServiceInputs, serviceSchema, typedService } from './ServiceInputs';
import { serviceTexts } from './texts';

/** Edits the service given, or else adds one. */
export function ServiceForm({ service }: { service?: Service }) {
  const t = useTexts(serviceTexts);
  const { id: business_id } = useWorkspace();
  const form = useRecordForm({
    schema: serviceSchema,
    initialValues: typedService(service),
    stored: service && storedRow('services', service.id, typedService),
    add: (values) => createService({ business_id, ...values }),
    onSuccess: () => finishDialog(service ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form form={form} submitLabel={service ? undefined : t('add')} onCancel={closeDialog}>
      <ServiceInputs form={form} />
    </Form>
  );
}
