import { ActionIcon, Badge, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconArrowBackUp, IconClock, IconX } from '@tabler/icons-react';
import { usePermissions } from '@/shared/access/use-permissions';
import { formatDuration } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { notifyFailed } from '@/shared/ui/notify';
import { useWrite } from '@/shared/ui/use-write';
import { PortionLine } from '../../meal/PortionLine';
import { type OrderStatus, orderCode, orderColors } from '../../states';
import { restaurantTexts } from '../../texts';
import { moveOrder, type Ticket } from './api';
import classes from './Board.module.css';
import { askToCancel } from './cancel';
import { kitchenTexts } from './texts';

export const nextSteps = { new: 'preparing', preparing: 'ready', ready: 'served' } as const;
export type Step = keyof typeof nextSteps;

const stepsBack: Partial<Record<OrderStatus, OrderStatus>> = {
  preparing: 'new',
  ready: 'preparing',
  served: 'ready',
};

const useMove = (ticket: Ticket) =>
  useWrite({ mutationFn: (to: OrderStatus) => moveOrder(ticket, to), onError: notifyFailed });

export function UndoButton({ ticket }: { ticket: Ticket }) {
  const t = useTexts(kitchenTexts);
  const move = useMove(ticket);
  const canMove = usePermissions().can('restaurant.orders.status.change');
  const before = stepsBack[ticket.status];
  if (!canMove || !ticket.can_undo || !before) return null;
  return (
    <ActionIcon
      variant="default"
      size={42}
      radius="xl"
      aria-label={t('undo', { code: orderCode(ticket.number) })}
      loading={move.isPending}
      onClick={() => move.mutate(before)}
    >
      <IconArrowBackUp size={20} />
    </ActionIcon>
  );
}

interface Props {
  ticket: Ticket;
  step: Step;
  minutes: number;
  isLate: boolean;
}

export function TicketCard({ ticket, step, minutes, isLate }: Props) {
  const t = useTexts(kitchenTexts);
  const word = restaurantTexts.t;
  const move = useMove(ticket);
  const { can } = usePermissions();
  const [code, wait] = [orderCode(ticket.number), formatDuration(minutes, useLocale())];
  return (
    <Paper
      component="article"
      aria-label={word('orderNamed', { code })}
      withBorder
      p="sm"
      radius="md"
      className={classes.ticket}
      mod={{ late: isLate }}
      style={{ '--tone': `var(--mantine-color-${orderColors[step]}-5)` }}
    >
      <Stack gap="xs">
        <Group justify="space-between" gap={4}>
          <Text fw={700} size="lg">{`${code} · ${ticket.table}`}</Text>
          <Badge
            size="lg"
            color={isLate ? 'red' : 'gray'}
            variant={isLate ? 'filled' : 'light'}
            leftSection={isLate ? <IconAlertTriangle size={14} /> : <IconClock size={14} />}
          >
            {isLate ? t('late', { wait }) : wait}
          </Badge>
        </Group>
        {ticket.lines.map((line) => (
          <PortionLine key={line.position} line={line} size="md" />
        ))}
        {ticket.note && (
          <Text size="sm" fw={600} p="xs" bdrs="sm" bg="var(--mantine-color-yellow-light)">
            {ticket.note}
          </Text>
        )}
        {can('restaurant.orders.status.change') && (
          <Group gap={6} wrap="nowrap" mt={4}>
            <UndoButton ticket={ticket} />
            <Button
              size="md"
              px="xs"
              flex={1}
              color={orderColors[step]}
              loading={move.isPending}
              onClick={() => move.mutate(nextSteps[step])}
            >
              {t(`advance.${step}`)}
            </Button>
            <ActionIcon
              variant="default"
              size={42}
              radius="xl"
              aria-label={t('cancel')}
              onClick={() => askToCancel(ticket)}
            >
              <IconX size={20} />
            </ActionIcon>
          </Group>
        )}
      </Stack>
    </Paper>
  );
}
