import { Group, Paper, SimpleGrid, Text, ThemeIcon, Title } from '@mantine/core';
import { type Icon, IconCalendarTime, IconMessage, IconStar } from '@tabler/icons-react';
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useNeedsSession } from '@/features/core/support/use-needs-session';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { DailyChart } from '@/shared/charts/DailyChart';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { useTexts } from '@/shared/i18n/texts';
import { ListFilter } from '@/shared/list/controls';
import { live } from '@/shared/live/live';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Loaded } from '@/shared/ui/states';
import surface from '@/shared/ui/surface.module.css';
import { formatRating } from '../../reviews/stars';
import { appointmentsQuery } from '../appointments/api';
import { listingQuery } from '../profile/api';
import { receivedReviewsQuery } from '../reviews/api';
import { overviewTexts } from './texts';

const periods = ['30', '7', '90'] as const;

const figuresQuery = (business_id: string, days: number) =>
  queryOptions({
    queryKey: ['business-figures', business_id, days],
    queryFn: () => unwrap(supabase.rpc('business_figures', { business_id, days })),
    placeholderData: keepPreviousData,
    ...live('appointments'),
  });

/** How the listing is doing, and what waits for the owner. */
export default function Figures() {
  const t = useTexts(overviewTexts);
  const workspace = useWorkspace();
  const { can } = usePermissions();
  // The figures leave out the bookings that only a support session opens, and would read as none.
  const showsBookings = !useNeedsSession();
  const figures = useQuery(
    figuresQuery(workspace.id, Number(useUrlState().choice('days', periods))),
  );
  const { data: listing } = useQuery(listingQuery(workspace.id));
  const { data: pending } = useQuery({
    ...appointmentsQuery(workspace, { view: 'pending', search: '' }, 1),
    enabled: can('manage_appointments'),
  });
  const { data: unanswered } = useQuery({
    ...receivedReviewsQuery(workspace.id, 'unanswered', 1),
    enabled: can('reply_to_reviews'),
  });

  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        {listing && (
          <Tile
            to={can('reply_to_reviews') ? 'reviews' : `/b/${workspace.slug}`}
            icon={IconStar}
            label={t('rating', { count: listing.review_count })}
            value={listing.rating === null ? '—' : formatRating(listing.rating)}
          />
        )}
        {pending && (
          <Tile
            to="appointments?show=pending"
            icon={IconCalendarTime}
            label={t('pending')}
            value={pending.total}
          />
        )}
        {unanswered && (
          <Tile
            to="reviews?show=unanswered"
            icon={IconMessage}
            label={t('unanswered')}
            value={unanswered.total}
          />
        )}
      </SimpleGrid>
      <Group justify="space-between">
        <Title order={2}>{t('figures')}</Title>
        <ListFilter
          name="days"
          label={t('period')}
          options={periods}
          optionLabel={(days) => t('lastDays', { days })}
        />
      </Group>
      <Loaded query={figures}>
        {(days) => (
          <SimpleGrid cols={{ base: 1, md: showsBookings ? 2 : 1 }}>
            <DailyChart title={t('views')} days={days} figure="views" />
            {showsBookings && (
              <DailyChart title={t('bookings')} days={days} figure="bookings" color="clay.5" />
            )}
          </SimpleGrid>
        )}
      </Loaded>
    </>
  );
}

function Tile({
  to,
  icon: TileIcon,
  label,
  value,
}: {
  to: string;
  icon: Icon;
  label: string;
  value: ReactNode;
}) {
  return (
    <Paper component={Link} to={to} withBorder p="md" className={surface.link}>
      <Group wrap="nowrap">
        <ThemeIcon size={46} variant="light" color="clay">
          <TileIcon stroke={1.6} />
        </ThemeIcon>
        <div>
          <Text fz={26} fw={700} lh={1.2}>
            {value}
          </Text>
          <Text size="sm" c="dimmed">
            {label}
          </Text>
        </div>
      </Group>
    </Paper>
  );
}
