create table private.idempotency_keys (
  operation text,
  key uuid,
  request_hash bytea not null,
  result_id uuid not null default gen_random_uuid(),
  created_at timestamptz not null default private.now(),
  primary key (operation, key)
);
create index on private.idempotency_keys (created_at);
comment on table private.idempotency_keys is 'What each idempotency key was used for, and the id of what it made.';

alter table private.idempotency_keys enable row level security;

-- Gives the id for the row that the caller is about to make, or that of the row which this key made
-- before. A parallel call with the same key waits on the insert until the first commits or fails.
create function private.claim_key(p_operation text, p_key uuid, p_arguments jsonb, out id uuid, out is_new boolean)
language plpgsql set search_path = '' as $$
declare
  v_hash bytea := sha256(convert_to(jsonb_build_array(auth.uid(), p_arguments)::text, 'UTF8'));
begin
  if p_key is null then
    perform private.fail('PT422', 'idempotency_key_required', 'idempotency_key');
  end if;

  perform private.hold_account();
  insert into private.idempotency_keys (operation, key, request_hash) values (p_operation, p_key, v_hash)
  on conflict do nothing
  returning result_id into id;
  is_new := found;

  if not is_new then
    select result_id into id from private.idempotency_keys
    where operation = p_operation and key = p_key and request_hash = v_hash;
    if not found then
      perform private.fail('PT409', 'idempotency_key_reused', 'idempotency_key');
    end if;
  end if;
end $$;
