import { useQuery } from '@tanstack/react-query';
import { constant } from '../../../shared/data/query-client';
import { supabase } from '../../../shared/data/supabase';
import { readJson } from '../read-json';

export interface OptionGroup {
  id: string;
  name: string;
  is_required: boolean;
  max_choices: number;
  options: { id: string; name: string; price: number }[];
}

export interface MenuDish {
  id: string;
  name: string;
  description: string | null;
  picture_path: string | null;
  price: number;
  groups: OptionGroup[];
}

export interface MenuCategory {
  id: string;
  name: string;
  dishes: MenuDish[];
}

interface MenuState {
  version: number;
  /** By dish, and only for those that are nearly or wholly sold out. */
  left: Partial<Record<string, number>>;
}

export const fetchMenu = (branch_id: string) =>
  readJson<MenuCategory[]>(supabase.rpc('restaurant_menu', { branch_id }));

/** A visitor gets no events, so this polls. It is a few bytes. */
export const useMenuState = (branch_id: string) =>
  useQuery({
    queryKey: ['restaurant-menu-state', branch_id],
    queryFn: () => readJson<MenuState>(supabase.rpc('restaurant_menu_state', { branch_id })),
    refetchInterval: 2000,
  });

/** The menu itself is fetched again only when a change is published. */
export const useMenu = (branchId: string, version: number) =>
  useQuery({
    queryKey: ['restaurant-menu', branchId, version],
    queryFn: () => fetchMenu(branchId),
    placeholderData: (shown, query) => (query?.queryKey[1] === branchId ? shown : undefined),
    ...constant,
  });
