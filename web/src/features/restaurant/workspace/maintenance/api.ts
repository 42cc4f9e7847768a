import { supabase } from '../../../../shared/data/supabase';
import type { Enums } from '../../../../shared/database.types';
import { readJson } from '../../read-json';

export type Task = Enums<'restaurant_task'>;

export const tasks: Task[] = ['expire_holds', 'close_stale_sessions', 'check_stock'];

export type Finding = { branch_id: string; subject: string } & (
  | { outcome: 'released'; count: number; since: string }
  | { outcome: 'closed' | 'unpaid'; due: number; since: string }
  | { outcome: 'corrected'; count: number; ledger: number }
);

export const runTask = (business_id: string, task: Task, is_preview: boolean) =>
  readJson<Finding[]>(
    supabase.rpc('run_restaurant_maintenance', { business_id, task, is_preview }),
  );
