import { Button, Group, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { whenHosted } from './dialog-host';
import { ErrorAlert } from './ErrorAlert';
import { notifyDone } from './notify';

/** A stray click outside must not throw away a half-filled form. */
export function openDialog(title: string, children: ReactNode, size: 'md' | 'lg' = 'md') {
  whenHosted(() =>
    modals.open({
      title,
      children,
      size,
      closeOnClickOutside: false,
      closeButtonProps: { 'aria-label': commonTexts.t('close') },
    }),
  );
}

export const closeDialog = () => modals.closeAll();

/** Closes the dialog and says what was done. */
export function finishDialog(message: string) {
  closeDialog();
  notifyDone(message);
}

interface Confirmation {
  /** Names the action, in the heading and on the button. */
  title: string;
  /** What will happen, and whether it can be undone. */
  message: string;
  destructive?: boolean;
  action: () => Promise<unknown>;
  done: string;
}

/** Asks first. The dialog stays open while the action runs, and shows why if it fails. */
export function confirmAction(confirmation: Confirmation) {
  openDialog(confirmation.title, <Confirm {...confirmation} />);
}

function Confirm({ title, message, destructive, action, done }: Confirmation) {
  const t = useTexts(commonTexts);
  const { mutate, isPending, error } = useMutation({
    mutationFn: action,
    onSuccess: () => finishDialog(done),
  });
  return (
    <Stack>
      <Text>{message}</Text>
      <ErrorAlert error={error} />
      <Group justify="flex-end" gap="xs">
        {/* Not "Cancel", which would stand beside "Cancel the booking". */}
        <Button variant="default" onClick={closeDialog} data-autofocus>
          {t('goBack')}
        </Button>
        <Button
          color={destructive ? 'red' : undefined}
          loading={isPending}
          onClick={() => mutate()}
        >
          {title}
        </Button>
      </Group>
    </Stack>
  );
}
