-- Lite's own versions read only the old one-setting-per-claim form. Hosted Supabase also reads
-- request.jwt.claims, which is what tests and the demo set.
create function auth.jwt() returns jsonb language sql stable as $$
  select nullif(current_setting('request.jwt.claims', true), '')::jsonb
$$;

create function auth.uid() returns uuid language sql stable as $$
  select coalesce(
    nullif(current_setting('request.jwt.claim.sub', true), ''), auth.jwt() ->> 'sub'
  )::uuid
$$;

create function auth.role() returns text language sql stable as $$
  select coalesce(
    nullif(current_setting('request.jwt.claim.role', true), ''), auth.jwt() ->> 'role'
  )
$$;

create function auth.email() returns text language sql stable as $$
  select auth.jwt() ->> 'email'
$$;
