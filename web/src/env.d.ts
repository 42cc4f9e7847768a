interface ImportMetaEnv {
  readonly VITE_SUPABASE_URL: string;
  readonly VITE_SUPABASE_PUBLISHABLE_KEY: string;
  /** `1` on the local stack only: the sign-in page then offers the demo accounts. */
  readonly VITE_DEMO?: string;
}
