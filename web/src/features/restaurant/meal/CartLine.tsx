import { Anchor, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, openDialog } from '@/shared/ui/dialogs';
import { notifyFailed } from '@/shared/ui/notify';
import { QuantityInput } from '@/shared/ui/QuantityInput';
import { useNow } from '../use-now';
import { type CartItem, changeCartItem } from './api';
import { PortionLine } from './PortionLine';
import { mealTexts } from './texts';

interface Props {
  sessionId: string;
  item: CartItem;
}

function NoteForm({ sessionId, item }: Props) {
  const t = useTexts(mealTexts);
  const form = useZodForm({
    schema: z.object({ note: field.line(200, 0) }),
    initialValues: { note: item.note ?? '' },
    submit: (change) => changeCartItem(sessionId, item.id, change),
    onSuccess: closeDialog,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('dishNote')} data-autofocus {...form.getInputProps('note')} />
    </Form>
  );
}

function Hold({ until }: { until: string }) {
  const t = useTexts(mealTexts);
  const count = Math.ceil((Date.parse(until) - useNow()) / 60_000);
  return (
    <Text size="xs" c="dimmed">
      {count > 0 ? t('held', { count }) : t('holdOver')}
    </Text>
  );
}

export function CartLine({ sessionId, item, canEdit }: Props & { canEdit: boolean }) {
  const t = useTexts(mealTexts);
  const { mutate, isPending } = useMutation({
    mutationFn: (quantity: number) => changeCartItem(sessionId, item.id, { quantity }),
    onError: notifyFailed,
  });
  const editNote = () => openDialog(item.name, <NoteForm sessionId={sessionId} item={item} />);
  return (
    <Stack component="li" gap={6}>
      <PortionLine line={item} />
      {item.problem ? (
        <Text size="sm" c="red" fw={500}>
          {t(item.problem)}
        </Text>
      ) : (
        item.held_until && <Hold until={item.held_until} />
      )}
      {canEdit && (
        <Group justify="space-between">
          <Anchor component="button" size="sm" aria-haspopup="dialog" onClick={editNote}>
            {t(item.note ? 'editNote' : 'addNote')}
          </Anchor>
          <QuantityInput
            max={99}
            name={item.name}
            min={0}
            value={item.quantity}
            disabled={isPending}
            onChange={mutate}
          />
        </Group>
      )}
    </Stack>
  );
}
