/** In the order in which their SQL is applied. */
export const moduleNames = [
  'core',
  'payments',
  'sales',
  'marketplace',
  'salon',
  'restaurant',
  'shop',
  'savings',
] as const;

export type ModuleName = (typeof moduleNames)[number];

/** The modules whose code and database objects each may use. */
export const moduleUses: Record<ModuleName, ModuleName[]> = {
  core: [],
  payments: ['core'],
  sales: ['core', 'payments'],
  marketplace: ['core', 'payments'],
  salon: ['core', 'payments', 'sales', 'marketplace'],
  restaurant: ['core', 'payments', 'sales'],
  shop: ['core', 'payments', 'sales'],
  savings: ['core', 'payments'],
};

export function isModuleName(name: string | undefined): name is ModuleName {
  return moduleNames.some((known) => known === name);
}
