// The sandbox signs as the functions do. Tests hold both against an independent client.
export * from '../../supabase/functions/_shared/payments/vnpay/format.ts';
export * from '../../supabase/functions/_shared/payments/vnpay/signature.ts';
