import { Button, Text } from '@mantine/core';
import {
  IconBuildingStore,
  IconFilter,
  IconPlayerPlay,
  IconPlayerTrackNext,
  IconX,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { PagedList } from '@/shared/list/PagedList';
import { RowMenu } from '@/shared/list/RowMenu';
import { TitleCell } from '@/shared/list/TitleCell';
import { isId } from '@/shared/routing/is-id';
import { useUrlState } from '@/shared/routing/use-url-state';
import { openDialog } from '@/shared/ui/dialogs';
import { notifyFailed } from '@/shared/ui/notify';
import { useWrite } from '@/shared/ui/use-write';
import { restaurantTexts } from '../../texts';
import { actorName } from '../actor';
import { BranchPage } from '../BranchPage';
import { DayFilter, useDay } from '../DayFilter';
import { formatSecond, happeningName } from '../happenings';
import { eventsQuery, type FloorEvent, replay } from './api';
import { describeEvent, tableOf } from './describe';
import { Replay } from './Replay';
import { eventTexts } from './texts';

function EventMenu({ event }: { event: FloorEvent }) {
  const t = useTexts(eventTexts);
  const url = useUrlState();
  const { session_id } = event;
  const { mutate } = useWrite({
    mutationFn: (sessionId?: string) => replay(event, sessionId),
    onSuccess: (events) => openDialog(t('replay'), <Replay events={events} />, 'lg'),
    onError: notifyFailed,
  });
  return (
    <RowMenu
      name={happeningName(event.kind)}
      actions={[
        session_id !== null && {
          label: t('onlySession'),
          icon: IconFilter,
          onClick: () => url.set({ session: session_id }),
        },
        session_id !== null && {
          label: t('replaySession'),
          icon: IconPlayerPlay,
          onClick: () => mutate(session_id),
        },
        { label: t('replayBranch'), icon: IconBuildingStore, onClick: () => mutate(undefined) },
      ]}
    />
  );
}

function Events({ branchId }: { branchId: string }) {
  const t = useTexts(eventTexts);
  const { time_zone } = useWorkspace();
  const url = useUrlState();
  const sessionId = isId(url.text('session')) ? url.text('session') : undefined;
  const query = useQuery(eventsQuery(branchId, useDay().instants, sessionId, url.page));
  return (
    <>
      <ListControls>
        {sessionId ? (
          <Button
            variant="light"
            rightSection={<IconX size={16} />}
            onClick={() => url.set({ session: '' })}
          >
            {t('oneSession')}
          </Button>
        ) : (
          <DayFilter />
        )}
        <Text size="sm" c="dimmed">
          {t('hint')}
        </Text>
      </ListControls>
      <PagedList
        label={t('title')}
        query={query}
        rowKey={({ id }) => id}
        empty={{ icon: IconPlayerTrackNext, title: t('none') }}
        columns={[
          {
            header: t('event'),
            cell: (event) => (
              <TitleCell
                title={happeningName(event.kind)}
                detail={describeEvent(event, time_zone)}
              />
            ),
          },
          { header: restaurantTexts.t('table'), cell: tableOf },
          {
            header: restaurantTexts.t('when'),
            cell: ({ created_at }) => formatSecond(created_at, time_zone),
          },
          { header: restaurantTexts.t('who'), cell: actorName },
        ]}
        actions={(event) => <EventMenu event={event} />}
      />
    </>
  );
}

export default function EventsPage() {
  const t = useTexts(eventTexts);
  return (
    <BranchPage title={t('title')} permission="restaurant.realtime.admin">
      {(branch) => <Events branchId={branch.id} />}
    </BranchPage>
  );
}
