import { Checkbox, Text, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '../../../shared/form/Form';
import * as field from '../../../shared/form/fields';
import { useZodForm } from '../../../shared/form/use-zod-form';
import { finishDialog, openDialog } from '../../../shared/ui/dialogs';
import { orderTexts } from './texts';

interface Question {
  /** Names the action, in the heading and on the button. */
  title: string;
  message: string;
  /** Of the note. Without one it is a reason. */
  label?: string;
  longest?: number;
  isOptional?: boolean;
  /** The label of a box that starts ticked. */
  option?: string;
  destructive?: boolean;
  action: (note: string, isTicked: boolean) => Promise<unknown>;
  done: string;
}

/** Like `confirmAction`, for an action that takes a line of text. */
export const askWithNote = (question: Question) =>
  openDialog(question.title, <NoteForm {...question} />);

function NoteForm(question: Question) {
  const { title, message, label, longest = 500, isOptional, option, destructive } = question;
  const form = useZodForm({
    schema: z.object({ note: field.line(longest, isOptional ? 0 : 1), isTicked: z.boolean() }),
    initialValues: { note: '', isTicked: true },
    submit: ({ note, isTicked }) => question.action(note, isTicked),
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
      {option && (
        <Checkbox label={option} {...form.getInputProps('isTicked', { type: 'checkbox' })} />
      )}
    </Form>
  );
}
