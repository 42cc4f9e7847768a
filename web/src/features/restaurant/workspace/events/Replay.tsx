import { ActionIcon, Badge, Group, Paper, SimpleGrid, Slider, Stack, Text } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useWorkspace } from '@/shared/access/use-permissions';
import { formatMoney } from '@/shared/format/money';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { orderCode, orderColors } from '../../states';
import { restaurantTexts } from '../../texts';
import { formatSecond, happeningName } from '../happenings';
import { type FloorEvent, replayLimit, type SessionState } from './api';
import { describeEvent } from './describe';
import { eventTexts } from './texts';

const stepMs = 900;

function TableCard({ state, isCurrent }: { state: SessionState; isCurrent: boolean }) {
  const t = useTexts(eventTexts);
  const { table, is_closed, total, due, in_cart, orders } = state;
  return (
    <Paper
      withBorder
      p="sm"
      radius="md"
      bd={isCurrent ? '1px solid jade.6' : undefined}
      bg={isCurrent ? 'var(--mantine-color-jade-light)' : undefined}
    >
      <TitleCell
        title={`${restaurantTexts.t('tableNamed', { table })}${is_closed ? ` · ${t('closed')}` : ''}`}
        detail={t('state', { total: formatMoney(total), due: formatMoney(due), in_cart })}
      />
      <Group gap={4} mt={4}>
        {orders.map(({ number, status }) => (
          <Badge key={number} color={orderColors[status]} variant="filled">
            {`${orderCode(number)} ${restaurantTexts.t(`order.${status}`)}`}
          </Badge>
        ))}
      </Group>
    </Paper>
  );
}

/** Steps through events, and shows each table as the latest of them left it. */
export function Replay({ events }: { events: FloorEvent[] }) {
  const t = useTexts(eventTexts);
  const { time_zone } = useWorkspace();
  const [step, setStep] = useState(0);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const last = events.length - 1;
  const isPlaying = wantsToPlay && step < last;
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => setStep(step + 1), stepMs);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  const event = events[step];
  if (!event) return null;
  const states = new Map(
    events.slice(0, step + 1).map(({ session_id, state }) => [session_id, state]),
  );
  function toggle() {
    if (step === last) setStep(0);
    setWantsToPlay(!isPlaying);
  }

  return (
    <Stack>
      <Text size="sm" c="dimmed">
        {t('replayed', { count: events.length })} {events.length === replayLimit && t('cutShort')}
      </Text>
      <Group wrap="nowrap">
        <ActionIcon
          size={42}
          radius="xl"
          aria-label={t(isPlaying ? 'pause' : 'play')}
          disabled={last === 0}
          onClick={toggle}
        >
          {isPlaying ? <IconPlayerPause size={20} /> : <IconPlayerPlay size={20} />}
        </ActionIcon>
        <Slider
          flex={1}
          max={last}
          value={step}
          onChange={setStep}
          disabled={last === 0}
          label={null}
          thumbLabel={t('position')}
        />
        <Text size="sm" flex="none">{`${step + 1} / ${events.length}`}</Text>
      </Group>
      <Stack role="status" mih={44} gap={0}>
        <TitleCell
          title={`${formatDate(event.created_at, time_zone)} ${formatSecond(event.created_at, time_zone)} · ${happeningName(event.kind)}`}
          detail={describeEvent(event, time_zone)}
        />
      </Stack>
      <SimpleGrid
        cols={{ base: 1, xs: 2 }}
        spacing="xs"
        h={280}
        style={{ alignContent: 'start', overflowY: 'auto' }}
      >
        {[...states].map(([id, state]) => {
          const isCurrent = id === event.session_id;
          return (
            state &&
            (isCurrent || !state.is_closed) && (
              <TableCard key={id} state={state} isCurrent={isCurrent} />
            )
          );
        })}
      </SimpleGrid>
    </Stack>
  );
}
