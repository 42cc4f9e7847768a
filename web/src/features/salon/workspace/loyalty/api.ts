import { queryOptions } from '@tanstack/react-query';
import { type OnceArgs, rpcOnce } from '@/shared/data/once';
import { countRows } from '@/shared/data/paging';
import { insertUnder, readRow } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { failure, unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import { AppError } from '@/shared/errors/app-error';
import { changesOf } from '@/shared/form/changes';
import { live } from '@/shared/live/live';

export type StampCardRow = Tables<'salon_stamp_cards'>;
export type PointRules = Tables<'salon_point_rules'>;

const listCards = (businessId: string) =>
  unwrap(supabase.from('salon_stamp_cards').select().eq('business_id', businessId).order('name'));

const findRules = (businessId: string) =>
  unwrap(supabase.from('salon_point_rules').select().eq('business_id', businessId).maybeSingle());

export const stampCardsQuery = (businessId: string) =>
  queryOptions({ queryKey: ['salon-cards', businessId], queryFn: () => listCards(businessId) });

export const pointRulesQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['salon-points', businessId],
    queryFn: () => findRules(businessId),
    gcTime: 0,
  });

/** The salon's cards and rules, with what one customer holds. */
export const customerLoyaltyQuery = (businessId: string, customerId: string) =>
  queryOptions({
    queryKey: ['salon-loyalty', customerId],
    async queryFn() {
      const [cards, rules, balances] = await Promise.all([
        listCards(businessId),
        findRules(businessId),
        unwrap(
          supabase
            .from('salon_loyalty_balances')
            .select('card_id, balance')
            .eq('customer_id', customerId),
        ),
      ]);
      const on = (cardId: string | null) =>
        balances.find(({ card_id }) => card_id === cardId)?.balance ?? 0;
      return {
        rules,
        points: on(null),
        cards: cards.map((card) => ({ ...card, stamps: on(card.id) })),
      };
    },
    ...live('salon_bookings', 'payments'),
  });

export const loyaltyEntriesQuery = (customerId: string) =>
  queryOptions({
    queryKey: ['salon-loyalty-entries', customerId],
    queryFn: () =>
      unwrap(
        supabase
          .from('salon_loyalty_entries')
          .select()
          .eq('customer_id', customerId)
          .order('position', { ascending: false })
          .limit(10),
      ),
    ...live('salon_bookings', 'payments'),
  });

/** How many customers hold stamps on a card or, with no card, points. */
export const countHolders = (businessId: string, cardId: string | null) =>
  countRows(
    supabase
      .from('salon_loyalty_balances')
      .select('customer_id', { count: 'exact' })
      .eq('business_id', businessId)
      .filter('card_id', cardId ? 'eq' : 'is', cardId)
      .gt('balance', 0),
  );

/** A salon has one row of rules. One that is there already is a retry's, or a colleague's. */
export async function startPoints(business_id: string, rules: Omit<PointRules, 'business_id'>) {
  await insertUnder('salon_point_rules', { business_id }, rules);
  const stored = await readRow('salon_point_rules', { business_id });
  if (Object.keys(changesOf(stored, rules)).length > 0) {
    throw await failure(new AppError('conflict', { key: 'changed_meanwhile' }));
  }
}

export const adjustLoyalty = (adjustment: OnceArgs<'adjust_salon_loyalty'>) =>
  rpcOnce('adjust_salon_loyalty', adjustment);
