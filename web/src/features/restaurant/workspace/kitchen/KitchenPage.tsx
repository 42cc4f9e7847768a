import { Alert, Box, Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import {
  IconBell,
  IconBellOff,
  IconMaximize,
  IconMinimize,
  IconWifiOff,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { DataOf } from '@/shared/data/types';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Loaded } from '@/shared/ui/states';
import { mealTexts } from '../../meal/texts';
import { OrderBadge, orderCode } from '../../states';
import { restaurantTexts } from '../../texts';
import { minutesSince, useNow } from '../../use-now';
import { BranchPage } from '../BranchPage';
import { queueQuery, type Ticket } from './api';
import classes from './Board.module.css';
import { nextSteps, type Step, TicketCard, UndoButton } from './TicketCard';
import { kitchenTexts } from './texts';
import { useChime } from './use-chime';

type Queue = DataOf<typeof queueQuery>;

function Column({ step, queue }: { step: Step; queue: Queue }) {
  const t = useTexts(kitchenTexts);
  const now = useNow(5000) + queue.clockOffset;
  const name = restaurantTexts.t(`order.${step}`);
  const tickets = queue.orders.filter(({ status }) => status === step);
  return (
    <Stack component="section" aria-label={name} gap="sm">
      <Title order={2} size="h3">{`${name} · ${tickets.length}`}</Title>
      {tickets.length === 0 && (
        <Text c="dimmed" size="sm">
          {t('none')}
        </Text>
      )}
      {tickets.map((ticket) => {
        const minutes = minutesSince(ticket.created_at, now);
        return (
          <TicketCard
            key={ticket.id}
            ticket={ticket}
            step={step}
            minutes={minutes}
            isLate={minutes >= queue.late_minutes}
          />
        );
      })}
    </Stack>
  );
}

function JustLeft({ tickets }: { tickets: Ticket[] }) {
  const t = useTexts(kitchenTexts);
  if (tickets.length === 0) return null;
  return (
    <Group component="section" aria-label={t('justLeft')} gap="xs" mt="xl">
      <Title order={2} size="h3" w="100%">
        {t('justLeft')}
      </Title>
      {tickets.map((ticket) => (
        <Paper key={ticket.id} withBorder px="sm" py={6}>
          <Group gap="xs" mih={42}>
            <Text fw={600}>{`${orderCode(ticket.number)} · ${ticket.table}`}</Text>
            <OrderBadge status={ticket.status} />
            {ticket.cancel_reason && <Text size="sm">{ticket.cancel_reason}</Text>}
            <UndoButton ticket={ticket} />
          </Group>
        </Paper>
      ))}
    </Group>
  );
}

function Board({ queue, isBehind }: { queue: Queue; isBehind: boolean }) {
  const t = useTexts(kitchenTexts);
  const url = useUrlState();
  const isFull = url.text('full') === '1';
  const chime = useChime(queue.orders.map(({ id }) => id));
  return (
    <Box className={classes.board} mod={{ full: isFull }}>
      <Group gap="xs" mb="md">
        <Button
          variant="default"
          leftSection={isFull ? <IconMinimize size={18} /> : <IconMaximize size={18} />}
          onClick={() => url.set({ full: isFull ? '' : 1 })}
        >
          {t(isFull ? 'shrink' : 'fill')}
        </Button>
        <Button
          variant={chime.isOn ? 'light' : 'default'}
          aria-pressed={chime.isOn}
          leftSection={chime.isOn ? <IconBell size={18} /> : <IconBellOff size={18} />}
          onClick={chime.toggle}
        >
          {t('chime')}
        </Button>
      </Group>
      {/* The workspace's own warning is hidden behind a board that fills the screen. */}
      {isFull && isBehind && (
        <Alert color="yellow" icon={<IconWifiOff />} mb="md">
          {mealTexts.t('offline')}
        </Alert>
      )}
      <div className={classes.columns}>
        {(['new', 'preparing', 'ready'] as const).map((step) => (
          <Column key={step} step={step} queue={queue} />
        ))}
      </div>
      <JustLeft tickets={queue.orders.filter(({ status }) => !(status in nextSteps))} />
    </Box>
  );
}

function Kitchen({ branchId }: { branchId: string }) {
  const query = useQuery(queueQuery(branchId));
  return (
    <Loaded query={query}>{(queue) => <Board queue={queue} isBehind={query.isError} />}</Loaded>
  );
}

export default function KitchenPage() {
  const t = useTexts(kitchenTexts);
  return (
    <BranchPage title={t('title')} permission="restaurant.kitchen.queue.read">
      {(branch) => <Kitchen branchId={branch.id} />}
    </BranchPage>
  );
}
