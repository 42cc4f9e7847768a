import { Button, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { constant } from '../data/query-client';
import { failure } from '../data/unwrap';
import { AppError } from '../errors/app-error';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { type Dialog, showDialog } from './dialog-host';
import { Effects } from './Effects';
import { ErrorAlert } from './ErrorAlert';
import { notifyDone } from './notify';
import { useWrite } from './use-write';

export const openDialog = (title: string, children: ReactNode, size: Dialog['size'] = 'md') =>
  showDialog({ title, children, size });

export const closeDialog = () => showDialog();

/** Closes the dialog and says what was done. */
export function finishDialog(message: string) {
  closeDialog();
  notifyDone(message);
}

export interface Confirmation {
  /** Names the action, in the heading and on the button. */
  title: string;
  /** What will happen, and whether it can be undone. */
  message: string;
  /** What depends on the record, in sentences. A new one stops the action until it is read. */
  affects?: () => Promise<string[]>;
  destructive?: boolean;
  action: () => Promise<unknown>;
  done: string;
}

/** Asks first. The dialog stays open while the action runs, and shows why if it fails. */
export function confirmAction(confirmation: Confirmation) {
  openDialog(confirmation.title, <Confirm {...confirmation} />);
}

function Confirm({ title, message, affects, destructive, action, done }: Confirmation) {
  const t = useTexts(commonTexts);
  const effects = useQuery({
    queryKey: ['effects', useId()],
    queryFn: () => affects?.() ?? [],
    enabled: affects !== undefined,
    gcTime: 0,
    // They must not change unnoticed under the button.
    ...constant,
  });
  const { mutate, isPending, error } = useWrite({
    async mutationFn() {
      if (affects) {
        const { data: now = [] } = await effects.refetch({ throwOnError: true });
        if (now.some((effect) => !effects.data?.includes(effect))) {
          throw await failure(new AppError('conflict', { key: 'effects_changed' }));
        }
      }
      await action();
    },
    onSuccess: () => finishDialog(done),
  });
  return (
    <Stack>
      <Text>{message}</Text>
      <Effects effects={effects.data ?? []} />
      <ErrorAlert error={error ?? effects.error} />
      <Group justify="flex-end" gap="xs">
        {/* Not "Cancel", which would stand beside "Cancel the booking". */}
        <Button variant="default" onClick={closeDialog} data-autofocus>
          {t('goBack')}
        </Button>
        <Button
          color={destructive ? 'red' : undefined}
          loading={isPending || effects.isLoading}
          onClick={(event) => event.detail > 1 || mutate()}
        >
          {title}
        </Button>
      </Group>
    </Stack>
  );
}
