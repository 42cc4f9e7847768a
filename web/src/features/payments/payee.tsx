import { Box } from '@mantine/core';
import { use } from 'react';
import { WorkspaceContext } from '../../shared/access/use-permissions';
import { useTrades } from '../../shared/catalogue/catalogue';
import type { Duty } from '../../shared/database.types';
import { defaultTimeZone } from '../../shared/format/time';
import { defineTexts, useTexts } from '../../shared/i18n/texts';
import { ListTabs } from '../../shared/list/ListTabs';
import { useUrlState } from '../../shared/routing/use-url-state';

const payeeTexts = defineTexts({ module: { vi: 'Phân hệ', en: 'Module' } });

/** Whose money a page is about, in the names that the RPCs take. No business is the platform. */
export interface Payee {
  business_id?: string;
  module: string;
}

/** The open business, in the module that `?module=` picks of those with the duties; or the platform. */
export function usePayee(...duties: Duty[]) {
  const workspace = use(WorkspaceContext);
  const [first = 'marketplace', ...rest] =
    workspace?.modules.filter((module) =>
      duties.every((duty) => workspace.duties[module]?.includes(duty)),
    ) ?? [];
  const modules = [first, ...rest] as const;
  const payee: Payee = {
    business_id: workspace?.id,
    module: useUrlState().choice('module', modules),
  };
  return {
    payee,
    modules,
    timeZone: workspace?.time_zone ?? defaultTimeZone,
    base: workspace ? `/w/${workspace.slug}` : '/admin',
  };
}

export function ModuleTabs({ modules }: { modules: readonly [string, ...string[]] }) {
  const t = useTexts(payeeTexts);
  const trades = useTrades();
  if (modules.length === 1) return null;
  return (
    <Box mb="md">
      <ListTabs name="module" label={t('module')} options={modules} optionLabel={trades.nameOf} />
    </Box>
  );
}
