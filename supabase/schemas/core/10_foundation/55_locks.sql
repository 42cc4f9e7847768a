-- docs/architecture.md gives the order in which locks are taken.

create function private.account_lock(p_user_id uuid) returns bigint
language sql immutable set search_path = '' return hashtextextended('tiem.account.' || p_user_id, 0);

-- Keeps the caller's account until the transaction ends, so that rows may name it. It never waits.
create function private.hold_account() returns void
language plpgsql set search_path = '' as $$
declare
  v_user_id uuid := auth.uid();
begin
  if v_user_id is null then
    return;
  end if;
  if pg_try_advisory_xact_lock_shared(private.account_lock(v_user_id)) then
    perform from public.profiles where id = v_user_id;
  end if;
  if not found then
    perform private.refuse('sign_in_required');
  end if;
end $$;

create function private.lock_account() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  perform pg_advisory_xact_lock(private.account_lock(old.id));
  return old;
end $$;

-- On auth.users, because the profile's row is not locked yet. The names put the modules' triggers in order.
create trigger lock_1_account before delete on auth.users for each row execute function private.lock_account();

-- Attach before delete. Arguments: a function of private that takes a lock, and the column to give it.
-- A plain delete has locked its row by now, against the order. So it gives way before a deadlock can be declared.
create function private.take_turn() returns trigger
language plpgsql security definer set search_path = '' set lock_timeout = '500ms' as $$
begin
  execute format('select private.%I($1)', tg_argv[0]) using (to_jsonb(old) ->> tg_argv[1])::uuid;
  return old;
exception when lock_not_available then
  perform private.fail('PT409', 'in_use_just_now');
end $$;
