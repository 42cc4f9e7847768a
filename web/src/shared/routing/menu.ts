import { createContext } from 'react';
import type { Permissions } from '../access/permissions';
import type { MenuEntry, PageRoute } from './manifest';

export type MenuLink = MenuEntry & { to: string; isFirstPage: boolean };

export function buildMenu(base: string, routes: PageRoute[], { meets }: Permissions): MenuLink[] {
  return routes
    .flatMap(({ path, needs, menu }) =>
      menu && meets(needs)
        ? [{ ...menu, to: path ? `${base}/${path}` : base, isFirstPage: path === '' }]
        : [],
    )
    .sort((a, b) => a.order - b.order);
}

/** The menu of the surrounding panel, for first pages that offer it as shortcuts. */
export const MenuContext = createContext<MenuLink[]>([]);
