import { queryOptions } from '@tanstack/react-query';
import { supabase } from '@/shared/data/supabase';
import { unwrap, unwrapChanged } from '@/shared/data/unwrap';
import type { Database, Tables } from '@/shared/database.types';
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

export function saveStampCard(
  business_id: string,
  card: Omit<StampCardRow, 'id' | 'business_id'>,
  id?: string,
) {
  const cards = supabase.from('salon_stamp_cards');
  return unwrapChanged(
    (id ? cards.update(card).eq('id', id) : cards.insert({ business_id, ...card })).select('id'),
  );
}

export function savePointRules(
  business_id: string,
  rules: Omit<PointRules, 'business_id'>,
  exists: boolean,
) {
  const table = supabase.from('salon_point_rules');
  return unwrapChanged(
    (exists
      ? table.update(rules).eq('business_id', business_id)
      : table.insert({ business_id, ...rules })
    ).select('business_id'),
  );
}

export const adjustLoyalty = (
  adjustment: Database['public']['Functions']['adjust_salon_loyalty']['Args'],
) => unwrap(supabase.rpc('adjust_salon_loyalty', adjustment));
