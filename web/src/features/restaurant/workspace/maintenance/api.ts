import { z } from 'zod/mini';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import type { Enums } from '@/shared/database.types';

export type Task = Enums<'restaurant_task'>;

export const tasks: Task[] = ['expire_holds', 'close_stale_sessions', 'check_stock'];

const about = { branch_id: z.string(), subject: z.string() };
const findingSchema = z.union([
  z.object({ ...about, outcome: z.literal('released'), count: z.number(), since: z.string() }),
  z.object({ ...about, outcome: z.enum(['closed', 'unpaid']), due: z.number(), since: z.string() }),
  z.object({ ...about, outcome: z.literal('corrected'), count: z.number(), ledger: z.number() }),
]);
export type Finding = z.infer<typeof findingSchema>;

export const runTask = (business_id: string, task: Task, is_preview: boolean) =>
  readJson(
    z.array(findingSchema),
    supabase.rpc('run_restaurant_maintenance', { business_id, task, is_preview }),
  );
