import { type ComponentType, lazy, Suspense } from 'react';
import type { FrontProps, Trade } from './manifest';

const fronts = new Map<string, ComponentType<FrontProps>>();

export function registerTrades(trades: Trade[]) {
  for (const { module, front } of trades) if (front) fronts.set(module, lazy(front));
}

/** What the modules that are on add to a business's public page. Each is fetched on demand. */
export function TradeFronts({ modules, business }: FrontProps & { modules: string[] }) {
  return [...fronts].map(
    ([module, Front]) =>
      modules.includes(module) && (
        <Suspense key={module}>
          <Front business={business} />
        </Suspense>
      ),
  );
}
