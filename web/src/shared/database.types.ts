// The generated types live with the Edge Functions, which cannot import from outside supabase/.
export * from '../../../supabase/functions/_shared/database.types';
