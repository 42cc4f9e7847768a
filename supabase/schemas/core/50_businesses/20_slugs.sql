-- "Tóc Đẹp" becomes toc-dep, then toc-dep-2, and so on. Argument: the column to make it from.
create function private.assign_slug() returns trigger
language plpgsql security definer set search_path = '' as $$
declare
  v_words text := trim('-' from regexp_replace(private.fold(to_jsonb(new) ->> tg_argv[0]), '[^a-z0-9]+', '-', 'g'));
  v_base text := coalesce(nullif(rtrim(left(v_words, 60), '-'), ''), 'tiem');
  v_uses int;
  v_is_taken boolean;
begin
  -- One lock for all names, because "Spa 2" and the second "Spa" want the same slug.
  perform pg_advisory_xact_lock(hashtext('tiem.slug'));
  loop
    insert into private.slug_uses as used values (tg_table_name, v_base, 1)
    on conflict (table_name, base) do update set uses = used.uses + 1
    returning uses into v_uses;

    new.slug := v_base || case when v_uses > 1 then '-' || v_uses else '' end;
    execute format('select exists (select from %I.%I where slug = $1)', tg_table_schema, tg_table_name)
    into v_is_taken using new.slug;
    exit when not v_is_taken;
  end loop;
  return new;
end $$;

create table private.slug_uses (
  table_name text,
  base text,
  uses int not null,
  primary key (table_name, base)
);
comment on table private.slug_uses is 'How often each slug was given out, so that a deleted page''s address never leads to a stranger''s.';

alter table private.slug_uses enable row level security;

create trigger assign_slug before insert on public.businesses
  for each row when (new.slug is null) execute function private.assign_slug('name');
