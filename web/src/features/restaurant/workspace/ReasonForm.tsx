import { Button, Group, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { finishDialog, openDialog } from '@/shared/ui/dialogs';
import { restaurantTexts } from '../texts';

interface Props {
  title: string;
  message: string;
  /** One touch each, for hands that are busy. */
  suggestions: string[];
  action: (reason: string) => Promise<unknown>;
  done: string;
}

function ReasonForm({ title, message, suggestions, action, done }: Props) {
  const t = useTexts(restaurantTexts);
  const form = useZodForm({
    schema: z.object({ reason: field.line(200) }),
    initialValues: { reason: '' },
    submit: ({ reason }) => action(reason),
    onSuccess: () => finishDialog(done),
  });
  return (
    <Form form={form} submitLabel={title} destructive wide>
      <Text size="sm">{message}</Text>
      <Group gap={6}>
        {suggestions.map((reason) => (
          <Button
            key={reason}
            variant="default"
            fw={400}
            onClick={() => form.setFieldValue('reason', reason)}
          >
            {reason}
          </Button>
        ))}
      </Group>
      <TextInput label={t('reason')} {...form.getInputProps('reason')} />
    </Form>
  );
}

export const askForReason = (props: Props) => openDialog(props.title, <ReasonForm {...props} />);
