import { createContext, use } from 'react';
import type { Permissions } from '../access/permissions';
import { usePermissions } from '../access/use-permissions';
import type { MenuEntry, PageRoute } from './manifest';

export type MenuLink = MenuEntry & { to: string; isFirstPage: boolean };

export function buildMenu(base: string, routes: PageRoute[], { meets }: Permissions): MenuLink[] {
  const permitted = routes.filter(({ needs }) => meets(needs));
  const replaced = permitted.map(({ menu }) => menu?.replaces);
  return permitted
    .flatMap(({ path, menu }) =>
      menu && !replaced.includes(path)
        ? [{ ...menu, to: path ? `${base}/${path}` : base, isFirstPage: path === '' }]
        : [],
    )
    .sort((a, b) => a.order - b.order);
}

/** The menu of the surrounding panel, for first pages that offer it as shortcuts. */
export const MenuContext = createContext<MenuLink[]>([]);

export const RoutesContext = createContext<PageRoute[]>([]);

/** Whether the panel has a page at this path for the reader, so that core can link to a trade's. */
export function useHasPage() {
  const routes = use(RoutesContext);
  const { meets } = usePermissions();
  return (path: string) => routes.some((route) => route.path === path && meets(route.needs));
}
