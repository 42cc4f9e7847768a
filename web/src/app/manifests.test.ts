import { expect, test } from 'vitest';
import { accountRoutes, loadRoutes, publicRoutes } from './manifests';

const areas = {
  site: [...publicRoutes, ...accountRoutes],
  admin: await loadRoutes('admin'),
  workspace: await loadRoutes('workspace'),
};

test.each(Object.entries(areas))('no two pages of the %s share a path', (_area, routes) => {
  const paths = routes.map(({ path }) => path);
  expect(paths).toEqual([...new Set(paths)]);
});
