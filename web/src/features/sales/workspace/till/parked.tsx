import { ActionIcon, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatDateTime, formatTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { serverNow } from '@/shared/live/server-clock';
import { closeDialog, confirmAction, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { park, parkedQuery, unpark } from './api';
import { tool } from './CartPane';
import { cartSchema } from './cart-schema';
import type { TillProps } from './Till';
import { tillTexts } from './texts';

type Props = Omit<TillProps, 'setup'>;

function ParkForm({ place, till }: Props) {
  const t = useTexts(tillTexts);
  const { time_zone } = useWorkspace();
  // A dialog keeps the till as it was, and a second try must not unpark again.
  const [cart, setCart] = useState(till.cart);
  function onUnparked() {
    setCart({ ...cart, parked: undefined });
    till.change({ parked: undefined });
  }
  const form = useZodForm({
    schema: z.object({ name: field.line(60) }),
    initialValues: { name: cart.parked?.name ?? formatTime(new Date(serverNow()), time_zone) },
    submit: ({ name }) => park(place, name, cart, onUnparked),
    onSuccess() {
      till.replace();
      finishDialog(t('parkedDone'));
    },
  });
  return (
    <Form form={form} submitLabel={t('park')} onCancel={closeDialog}>
      <TextInput label={t('parkName')} data-autofocus {...form.getInputProps('name')} />
    </Form>
  );
}

export function ParkButton(props: Props) {
  const t = useTexts(tillTexts);
  const { lines, cart } = props.till;
  if (lines.length === 0 || cart.exchange) return null;
  return (
    <Button {...tool} onClick={() => openDialog(t('park'), <ParkForm {...props} />)}>
      {t('park')}
    </Button>
  );
}

function useParked({ place, till }: Props) {
  const { data = [] } = useQuery(parkedQuery(place));
  return data.filter(
    ({ id, branch_id }) =>
      id !== till.cart.parked?.id && (!branch_id || branch_id === place.branch_id),
  );
}

function ParkedList(props: Props) {
  const t = useTexts(tillTexts);
  const { time_zone } = useWorkspace();
  const { till } = props;
  const isBusy = till.lines.length > 0 || till.cart.exchange !== undefined;
  return (
    <Stack gap="xs">
      {isBusy && <Text size="sm">{t('parkFirst')}</Text>}
      {useParked(props).map(({ id, name, cart, created_at }) => {
        const kept = cartSchema.safeParse(cart).data;
        return (
          <Group key={id} wrap="nowrap" gap="xs">
            <Button
              flex={1}
              variant="default"
              justify="space-between"
              aria-label={t('resume', { name })}
              disabled={isBusy || !kept}
              rightSection={
                <Text component="span" size="xs">
                  {formatDateTime(created_at, time_zone)}
                </Text>
              }
              onClick={() => {
                if (kept) till.replace({ ...kept, edits: {}, parked: { id, name } });
                closeDialog();
              }}
            >
              {name}
            </Button>
            <ActionIcon
              variant="default"
              size="input-sm"
              aria-label={t('unpark', { name })}
              onClick={() =>
                confirmAction({
                  title: t('unpark', { name }),
                  message: t('unparkAsk'),
                  destructive: true,
                  action: () => unpark(id),
                  done: t('unparked'),
                })
              }
            >
              <IconTrash size={18} />
            </ActionIcon>
          </Group>
        );
      })}
    </Stack>
  );
}

export function ParkedButton(props: Props) {
  const t = useTexts(tillTexts);
  const count = useParked(props).length;
  if (count === 0) return null;
  return (
    <Button {...tool} onClick={() => openDialog(t('parkedTitle'), <ParkedList {...props} />)}>
      {t('parked', { count })}
    </Button>
  );
}
