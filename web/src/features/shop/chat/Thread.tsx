import { Box, Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { Loaded } from '@/shared/ui/states';
import { useWrite } from '@/shared/ui/use-write';
import { type Conversation, markRead, messagesAtOnce, messagesQuery } from './api';
import classes from './Thread.module.css';
import { chatTexts } from './texts';

interface Props {
  conversation: Conversation;
  asShop: boolean;
  timeZone: string;
  /** Names a colleague, for the shop's side. */
  nameOf?: (userId: string | null) => string | undefined;
}

/** A conversation from one side. Showing a message marks it as read. */
export function Thread({ conversation, asShop, timeZone, nameOf }: Props) {
  const t = useTexts(chatTexts);
  const { id } = conversation;
  const [before, setBefore] = useState<number>();
  const messages = useQuery(messagesQuery(id, before));

  const lastShown = messages.data?.at(-1)?.id;
  const hasUnread = conversation[asShop ? 'unread_by_shop' : 'unread_by_customer'] > 0;
  const marking = useWrite({ mutationFn: (upTo: number) => markRead(id, upTo, asShop) });
  const read = useEffectEvent((upTo: number) => marking.mutate(upTo));
  useEffect(() => {
    if (hasUnread && lastShown) read(lastShown);
  }, [hasUnread, lastShown]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must reach it
    <div role="log" aria-label={t('messages')} tabIndex={0} className={classes.thread}>
      <Loaded query={messages}>
        {(rows) => (
          <Stack gap="sm">
            {rows.length === messagesAtOnce && (
              <Button variant="subtle" size="xs" onClick={() => setBefore(rows[0]?.id)}>
                {t('earlier')}
              </Button>
            )}
            {rows.map(({ id, body, is_from_shop, author_id, created_at }) => (
              <Box key={id} className={classes.message} mod={{ ours: is_from_shop === asShop }}>
                <Text size="sm">{body}</Text>
                <Text size="xs" c="dimmed" mt={2}>
                  {[is_from_shop && nameOf?.(author_id), formatDateTime(created_at, timeZone)]
                    .filter(Boolean)
                    .join(' · ')}
                </Text>
              </Box>
            ))}
            {before && (
              <Button variant="subtle" size="xs" onClick={() => setBefore(undefined)}>
                {t('latest')}
              </Button>
            )}
          </Stack>
        )}
      </Loaded>
    </div>
  );
}
