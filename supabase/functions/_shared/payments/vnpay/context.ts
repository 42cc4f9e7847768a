import { z } from 'zod';

export const terminalSchema = z.object({
  id: z.string(),
  business_id: z.string().nullable(),
  module: z.string(),
  tmn_code: z.string(),
  sealed_secret: z.string(),
});

const record = z.object({
  id: z.string(),
  reference: z.string(),
  amount: z.number(),
  status: z.string(),
  provider_transaction: z.string().nullable(),
  created_at: z.string(),
});

const refund = record.extend({ is_accepted: z.boolean() });

/** What the database tells of a VNPay payment, with its own clock. */
export const contextSchema = z.object({
  payment: record.extend({ expires_at: z.string() }),
  description: z.string(),
  terminal: terminalSchema,
  refunds: z.array(refund),
  now: z.string(),
});

export type Terminal = z.infer<typeof terminalSchema>;
export type Context = z.infer<typeof contextSchema>;
export type Refund = z.infer<typeof refund>;
