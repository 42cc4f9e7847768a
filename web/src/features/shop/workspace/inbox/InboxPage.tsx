import { Badge, Box, Flex, Group, NavLink, Paper, Stack, Text } from '@mantine/core';
import { IconMessages } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { pageSize } from '@/shared/data/paging';
import { dayOf, today } from '@/shared/dates/days';
import { formatDate, formatTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListSearch } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { Pager, useExistingPage } from '@/shared/list/Pager';
import { isId } from '@/shared/routing/is-id';
import { useUrlState } from '@/shared/routing/use-url-state';
import { useSignedInUser } from '@/shared/session/session';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import type { Conversation } from '../../chat/api';
import { chatTexts } from '../../chat/texts';
import { useShop } from '../use-shop';
import { inboxQuery, unreadCountQuery } from './api';
import { OpenConversation } from './OpenConversation';
import { inboxTexts } from './texts';

const tabs = ['open', 'mine', 'closed'] as const;

/** The list and the open conversation side by side. A phone shows one of them. */
export default function InboxPage() {
  const t = useTexts(inboxTexts);
  const url = useUrlState();
  const { id } = useShop();
  const user = useSignedInUser();
  const tab = url.choice('tab', tabs);
  const filters = {
    isClosed: tab === 'closed',
    assigneeId: tab === 'mine' ? user.id : undefined,
    search: url.text('q'),
  };
  const inbox = useQuery(inboxQuery(id, filters, url.page));
  const { data: unread } = useQuery(unreadCountQuery(id));
  useExistingPage(inbox.data?.rows.length === 0 && !inbox.isFetching);
  const openId = isId(url.text('with')) ? url.text('with') : undefined;
  const listOnly = { visibleFrom: openId && 'md' } as const;

  return (
    <>
      <Box {...listOnly}>
        <PageHeader title={t('title') + (unread ? ` (${unread})` : '')} />
        <ListControls>
          <ListTabs name="tab" label={commonTexts.t('status')} options={tabs} optionLabel={t} />
          <ListSearch label={t('search')} />
        </ListControls>
      </Box>
      <Flex gap="md" align="flex-start">
        <Stack w={{ base: '100%', md: 320 }} flex="none" {...listOnly}>
          <Loaded query={inbox}>
            {({ rows, total }) => (
              <>
                <Paper component="nav" aria-label={t('conversations')} withBorder p={6}>
                  {rows.length === 0 && <Empty icon={IconMessages} title={t('none')} />}
                  {rows.map((row) => (
                    <InboxRow key={row.id} conversation={row} isOpen={row.id === openId} />
                  ))}
                </Paper>
                <Pager total={total} size={pageSize} />
              </>
            )}
          </Loaded>
        </Stack>
        <Paper withBorder flex={1} miw={0} visibleFrom={openId ? undefined : 'md'}>
          {openId ? (
            <OpenConversation key={openId} id={openId} />
          ) : (
            <Empty icon={IconMessages} title={t('choose')} />
          )}
        </Paper>
      </Flex>
    </>
  );
}

function InboxRow({ conversation, isOpen }: { conversation: Conversation; isOpen: boolean }) {
  const url = useUrlState();
  const { time_zone } = useShop();
  const { id, customer_name, preview, last_message_at: at, unread_by_shop: count } = conversation;
  const format = dayOf(at, time_zone) === today(time_zone) ? formatTime : formatDate;
  return (
    <NavLink
      component="button"
      bdrs="md"
      active={isOpen}
      aria-current={isOpen}
      onClick={() => url.set({ with: id, page: url.page })}
      label={
        <Group component="span" justify="space-between" wrap="nowrap" gap="xs">
          <Text span size="sm" fw={count ? 700 : 500} truncate>
            {customer_name}
          </Text>
          <Text span size="xs" c="dimmed" flex="none">
            {format(at, time_zone)}
          </Text>
        </Group>
      }
      description={
        <Group component="span" justify="space-between" wrap="nowrap" gap="xs">
          <Text span size="sm" truncate>
            {preview}
          </Text>
          {count > 0 && (
            <Badge
              component="span"
              variant="filled"
              color="red"
              aria-label={chatTexts.t('unread', { count })}
            >
              {count}
            </Badge>
          )}
        </Group>
      }
    />
  );
}
