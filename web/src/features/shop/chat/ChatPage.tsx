import { Box, Paper } from '@mantine/core';
import { IconMessageCircle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { useLiveEvents } from '@/shared/live/use-live-events';
import { useSignedInUser } from '@/shared/session/session';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Empty, Loaded } from '@/shared/ui/states';
import type { ShopProps } from '../storefront/api';
import { Storefront } from '../storefront/Storefront';
import { conversationQuery, writeToShop } from './api';
import { Composer } from './Composer';
import { Thread } from './Thread';
import { chatTexts } from './texts';

export default function ChatPage() {
  return <Storefront page={Chat} />;
}

function Chat({ shop }: ShopProps) {
  const t = useTexts(chatTexts);
  useLiveEvents(shop.id);
  const mine = useQuery(conversationQuery({ business_id: shop.id, user_id: useSignedInUser().id }));
  return (
    <Box maw={720} mx="auto">
      <PageHeader title={t('with', { name: shop.name })} />
      <Paper withBorder style={{ overflow: 'hidden' }}>
        <Loaded query={mine}>
          {(conversation) =>
            conversation ? (
              <Thread conversation={conversation} asShop={false} timeZone={shop.time_zone} />
            ) : (
              <Empty icon={IconMessageCircle} title={t('start')} hint={t('startHint')} />
            )
          }
        </Loaded>
        <Composer keepAs={`chat.${shop.id}`} send={(body) => writeToShop(shop.id, body)} />
      </Paper>
    </Box>
  );
}
