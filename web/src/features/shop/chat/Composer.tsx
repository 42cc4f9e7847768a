import { ActionIcon, Group, Stack, Textarea } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { chatTexts } from './texts';

/** Enter sends, and Shift+Enter starts a line. What could not be sent stays in the box. */
export function Composer({ send }: { send: (body: string) => Promise<unknown> }) {
  const t = useTexts(chatTexts);
  const [draft, setDraft] = useState('');
  const { mutate, isPending, error } = useMutation({
    mutationFn: send,
    onError: (_error, body) => setDraft((typedSince) => body + typedSince),
  });
  function submit() {
    if (isPending || !draft.trim()) return;
    mutate(draft);
    setDraft('');
  }
  return (
    <Stack p="sm" gap="xs">
      <ErrorAlert error={error} />
      <Group gap="xs" wrap="nowrap" align="flex-end">
        <Textarea
          aria-label={t('write')}
          placeholder={t('write')}
          flex={1}
          autosize
          maxRows={5}
          maxLength={2000}
          value={draft}
          onChange={(event) => setDraft(event.currentTarget.value)}
          onKeyDown={(event) => {
            // Vietnamese keyboards use Enter to finish a word.
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            submit();
          }}
        />
        <ActionIcon
          size={36}
          radius="xl"
          aria-label={t('send')}
          loading={isPending}
          onClick={submit}
        >
          <IconSend size={18} />
        </ActionIcon>
      </Group>
    </Stack>
  );
}
