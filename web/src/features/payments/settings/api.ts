import { queryOptions } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { invoke } from '@/shared/data/invoke';
import { deleteRow, insertUnder } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import type { Tables } from '@/shared/database.types';
import type { Payee } from '../payee';

export type Settings = Tables<'payment_settings'> | null;

const apiUrl = import.meta.env.VITE_SUPABASE_URL;
export const ipnUrl = `${apiUrl}/functions/v1/vnpay-ipn`;

export const readSettings = ({ business_id, module }: Payee): Promise<Settings> =>
  unwrap(
    supabase
      .from('payment_settings')
      .select()
      .eq('module', module)
      .filter('business_id', business_id ? 'eq' : 'is', business_id ?? null)
      .maybeSingle(),
  );

export const settingsQuery = (payee: Payee) =>
  queryOptions({
    queryKey: ['payment-settings', payee.business_id, payee.module],
    queryFn: () => readSettings(payee),
  });

export const tendersQuery = ({ business_id, module }: Required<Payee>) =>
  queryOptions({
    queryKey: ['tenders', business_id, module],
    queryFn: () =>
      unwrap(supabase.from('tenders').select().match({ business_id, module }).order('name')),
  });

interface Methods {
  accepts_cash: boolean;
  bank_bin?: string;
  bank_account?: string;
  bank_account_name?: string;
}

export const saveMethods = (payee: Payee, methods: Methods) =>
  unwrap(supabase.rpc('save_payment_settings', { ...payee, ...methods }));

const terminal = z.object({ tmn_code: z.string(), secret: z.string() });

export const connectVnpay = (payee: Payee, values: z.infer<typeof terminal>) =>
  invoke('vnpay-settings', { ...payee, ...values });

/** The local stack's sandbox hands a terminal to whoever asks. */
export async function connectSandbox(payee: Payee) {
  const response = await fetch(`${apiUrl}/sandbox/v1/terminal`);
  return connectVnpay(payee, terminal.parse(await response.json()));
}

export const disconnectVnpay = (payee: Payee) => unwrap(supabase.rpc('disconnect_vnpay', payee));

export const testModeQuery = (businessId: string) =>
  queryOptions({
    queryKey: ['test-mode', businessId],
    queryFn: async () =>
      (await unwrap(supabase.from('test_modes').select().eq('business_id', businessId))).length > 0,
  });

export const setTestMode = (business_id: string, isOn: boolean) =>
  isOn ? insertUnder('test_modes', { business_id }, {}) : deleteRow('test_modes', { business_id });
