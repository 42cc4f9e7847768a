import type { Client } from '../database.ts';

/** For the log of refusals. Nothing for a payment to the platform, or one that does not exist. */
export async function businessOfPayment(service: Client, { payment_id }: { payment_id: string }) {
  const { data } = await service.from('payments').select('business_id').eq('id', payment_id);
  return data?.[0]?.business_id ?? undefined;
}
