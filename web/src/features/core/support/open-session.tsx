import { Button, type ButtonProps, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { openSession } from './api';
import { supportSessionTexts } from './texts';

interface Props {
  business: { id: string; name: string };
  onOpened?: () => void;
}

const schema = z.object({ reason: field.line(300) });

function SessionForm({ business: { id, name }, onOpened }: Props) {
  const t = useTexts(supportSessionTexts);
  const form = useZodForm({
    schema,
    initialValues: { reason: '' },
    submit: ({ reason }) => openSession(id, reason),
    onSuccess() {
      finishDialog(t('opened'));
      onOpened?.();
    },
  });
  return (
    <Form form={form} submitLabel={t('open')} onCancel={closeDialog}>
      <Text size="sm">{t('effect', { name })}</Text>
      <TextInput
        label={t('reason')}
        description={t('reasonHint')}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </Form>
  );
}

export const askForSession = (props: Props) =>
  openDialog(supportSessionTexts.t('open'), <SessionForm {...props} />);

export function OpenSessionButton(props: ButtonProps) {
  const t = useTexts(supportSessionTexts);
  const business = useWorkspace();
  return (
    <Button aria-haspopup="dialog" onClick={() => askForSession({ business })} {...props}>
      {t('open')}
    </Button>
  );
}
