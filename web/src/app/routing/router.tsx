import { createBrowserRouter } from 'react-router';
import { NotFound } from '../../shared/ui/DeadEnd';
import { Loading } from '../../shared/ui/states';
import { PublicLayout } from '../layouts/public/PublicLayout';
import { accountRoutes, publicRoutes, trades } from '../manifests';
import { Crash } from './Crash';
import { pageRoutes } from './page-routes';
import { Root } from './Root';

/** By the first segment of the path. Their routes are fetched when somebody first goes there. */
const lazyAreas = new Map([
  ['admin', () => import('../layouts/admin/route')],
  ['w', () => import('../layouts/workspace/route')],
]);

/** The router asks again at every address with a parameter. */
const patchedSegments = new Set<string>();

export const router = createBrowserRouter(
  [
    {
      id: 'root',
      Component: Root,
      HydrateFallback: Loading,
      ErrorBoundary: Crash,
      children: [
        {
          id: 'site',
          Component: PublicLayout,
          children: [
            ...pageRoutes(publicRoutes),
            {
              lazy: {
                Component: async () => (await import('../layouts/AccountLayout')).AccountLayout,
              },
              children: pageRoutes(accountRoutes),
            },
            { path: '*', Component: NotFound },
          ],
        },
      ],
    },
  ],
  {
    async patchRoutesOnNavigation({ path, patch, signal }) {
      const [, segment = ''] = path.split('/');
      if (patchedSegments.has(segment)) return;

      const area = await lazyAreas.get(segment)?.();
      if (area) patch('root', [await area.loadRoute()]);

      const pages = await trades.find(({ module }) => module === segment)?.pages?.();
      const nested = pages?.default.map((page) => ({ ...page, path: `${segment}/${page.path}` }));
      if (nested) patch('site', pageRoutes(nested));
      // The router drops the patches of a navigation that was abandoned.
      if (!signal.aborted) patchedSegments.add(segment);
    },
  },
);
