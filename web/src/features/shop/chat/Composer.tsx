import { ActionIcon, Group, Stack, Textarea } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { useState } from 'react';
import { keepDraft, readDraft } from '@/shared/form/drafts';
import { useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { useWrite } from '@/shared/ui/use-write';
import { chatTexts } from './texts';

interface Props {
  /** Names the conversation, whose unsent text outlasts the page. */
  keepAs: string;
  send: (body: string) => Promise<unknown>;
}

/** Enter sends, and Shift+Enter starts a line. A message stays in the box until it is sent. */
export function Composer({ keepAs, send }: Props) {
  const t = useTexts(chatTexts);
  const kept = () => String(readDraft(keepAs).text ?? '');
  const [draft, showDraft] = useState(kept);
  function setDraft(text: string) {
    showDraft(text);
    keepDraft(keepAs, text ? { text } : {});
  }
  const { mutate, isPending, error } = useWrite({
    async mutationFn(body: string) {
      await send(body);
      // What was typed since is the next message.
      const now = kept();
      if (now.startsWith(body)) setDraft(now.slice(body.length));
    },
  });
  function submit() {
    if (!isPending && draft.trim()) mutate(draft);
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
