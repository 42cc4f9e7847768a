import { useQuery } from '@tanstack/react-query';
import type { Scope } from '@/shared/access/permissions';
import { usePermissions } from '@/shared/access/use-permissions';
import type { Duty, Permission } from '@/shared/database.types';
import { moneyDutiesQuery } from './api';

/** A part of the report is offered only if it covers all of these trades, so that it adds up to the total. */
export function useReportRights(modules: readonly string[]) {
  const { can, hasDuty } = usePermissions();
  const { data: duties } = useQuery(moneyDutiesQuery);
  const has = (duty: Duty) => modules.every((module) => hasDuty(duty, module));
  const moneyReaches = (scope: Scope) =>
    duties
      ?.filter(({ module }) => modules.includes(module))
      .flatMap(({ permission, beyond_own }) => (beyond_own ? [permission, beyond_own] : permission))
      .every((permission) => can(permission as Permission, scope)) === true;
  return {
    item: has('sales_report_items'),
    account: has('accounts_manage'),
    money: has('payments_list') && moneyReaches('branch'),
    allMoney: moneyReaches('all'),
    export: has('sales_export'),
    exportLines: has('sales_export') && has('sales_report_items') && has('payments_read'),
  };
}
