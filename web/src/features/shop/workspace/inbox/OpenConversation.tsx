import { ActionIcon, Button, Group, Text, Title } from '@mantine/core';
import { IconArrowLeft, IconUser } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Found } from '@/shared/ui/Found';
import { useAction } from '@/shared/ui/use-action';
import { type Conversation, conversationQuery } from '../../chat/api';
import { Composer } from '../../chat/Composer';
import { Thread } from '../../chat/Thread';
import { AssigneeInput, useColleagues } from '../colleagues';
import { customerQuery } from '../customers/api';
import { useBlocking } from '../customers/use-blocking';
import { staffOrderTexts } from '../orders/texts';
import { useShop } from '../use-shop';
import { assignChat, reply, setClosed } from './api';
import { inboxTexts } from './texts';

export function OpenConversation({ id }: { id: string }) {
  const t = useTexts(inboxTexts);
  const { id: business_id, time_zone, can } = useShop();
  const { nameOf } = useColleagues();
  return (
    <Found query={useQuery(conversationQuery({ business_id, id }))}>
      {(conversation) => (
        <>
          <Heading conversation={conversation} />
          <Thread conversation={conversation} asShop timeZone={time_zone} nameOf={nameOf} />
          {conversation.is_closed ? (
            <Text size="sm" c="dimmed" p="md">
              {t('closedHint')}
            </Text>
          ) : (
            can('shop.chat.respond') && (
              <Composer keepAs={`reply.${id}`} send={(body) => reply(id, body)} />
            )
          )}
        </>
      )}
    </Found>
  );
}

function Heading({ conversation }: { conversation: Conversation }) {
  const t = useTexts(inboxTexts);
  const url = useUrlState();
  const navigate = useNavigate();
  const { home, can } = useShop();
  const { business_id, user_id, customer_name: name, is_closed } = conversation;
  const { data: card } = useQuery(customerQuery({ business_id, user_id }));
  const blocking = useBlocking(user_id, name);
  const closing = useAction(
    (isClosed: boolean) => setClosed(conversation, isClosed),
    (isClosed) => t(isClosed ? 'wasClosed' : 'wasReopened'),
  );
  const openCard = {
    label: staffOrderTexts.t('card'),
    icon: IconUser,
    onClick: () => navigate(`${home}/customers/${card?.id}`),
  };

  return (
    <Group p="sm" gap="xs">
      <ActionIcon
        variant="subtle"
        size="lg"
        hiddenFrom="md"
        aria-label={t('conversations')}
        onClick={() => url.set({ with: '' })}
      >
        <IconArrowLeft size={20} />
      </ActionIcon>
      <Title order={2} size="h3" flex="1 1 10rem" pl={{ md: 4 }}>
        {name}
      </Title>
      <Group gap="xs" wrap="nowrap">
        <AssigneeInput
          work="takes_chats"
          value={conversation.assignee_id}
          disabled={!can('shop.chat.manage')}
          assign={(assigneeId) => assignChat(conversation, assigneeId)}
        />
        {can('shop.chat.manage') && (
          <Button
            variant="default"
            flex="none"
            loading={closing.isPending}
            onClick={() => closing.mutate(!is_closed)}
          >
            {t(is_closed ? 'reopen' : 'close')}
          </Button>
        )}
        <RowMenu name={name} actions={[Boolean(card) && openCard, blocking.action]} />
      </Group>
    </Group>
  );
}
