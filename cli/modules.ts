/** In the order in which their SQL is applied. */
export const moduleNames = [
  'core',
  'payments',
  'marketplace',
  'salon',
  'restaurant',
  'shop',
  'savings',
] as const;

export type ModuleName = (typeof moduleNames)[number];

interface Module {
  /** The modules whose code and database objects it may use. */
  uses: ModuleName[];
  /** The version of its squashed migration. */
  version: string;
}

export const modules: Record<ModuleName, Module> = {
  core: { uses: [], version: '20261221000000' },
  payments: { uses: ['core'], version: '20261221001000' },
  marketplace: { uses: ['core', 'payments'], version: '20261221002000' },
  salon: { uses: ['core', 'payments', 'marketplace'], version: '20261221003000' },
  restaurant: { uses: ['core', 'payments'], version: '20261221004000' },
  shop: { uses: ['core', 'payments'], version: '20261221005000' },
  savings: { uses: ['core', 'payments'], version: '20261221010000' },
};

export function isModuleName(name: string | undefined): name is ModuleName {
  return moduleNames.some((known) => known === name);
}
