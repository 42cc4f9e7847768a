import { Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { finishDialog, openDialog } from '@/shared/ui/dialogs';
import { orderTexts } from './texts';

interface Question {
  /** Names the action, in the heading and on the button. */
  title: string;
  message: string;
  /** Of the note. Without one it is a reason. */
  label?: string;
  longest?: number;
  isOptional?: boolean;
  destructive?: boolean;
  action: (note: string) => Promise<unknown>;
  done: string;
}

/** Like `confirmAction`, for an action that takes a line of text. */
export const askWithNote = (question: Question) =>
  openDialog(question.title, <NoteForm {...question} />);

function NoteForm(question: Question) {
  const { title, message, label, longest = 500, isOptional, destructive } = question;
  const form = useZodForm({
    schema: z.object({ note: field.line(longest, isOptional ? 0 : 1) }),
    initialValues: { note: '' },
    submit: ({ note }) => question.action(note),
    onSuccess: () => finishDialog(question.done),
  });
  return (
    <Form form={form} submitLabel={title} destructive={destructive}>
      <Text size="sm">{message}</Text>
      <TextInput
        label={label ?? orderTexts.t('reason')}
        description={isOptional && orderTexts.t('optional')}
        data-autofocus
        {...form.getInputProps('note')}
      />
    </Form>
  );
}
