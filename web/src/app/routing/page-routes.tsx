import type { RouteObject } from 'react-router';
import type { PageRoute } from '../../shared/routing/manifest';
import { Crash } from './Crash';
import { Guard } from './guards';

export const pageRoutes = (routes: PageRoute[]): RouteObject[] =>
  routes.map(({ path, page, needs }) => ({
    ...(path === '' ? { index: true } : { path }),
    ErrorBoundary: Crash,
    async lazy() {
      const { default: Page } = await page();
      if (needs === 'nothing') return { element: <Page /> };
      return {
        element: (
          <Guard needs={needs}>
            <Page />
          </Guard>
        ),
      };
    },
  }));
