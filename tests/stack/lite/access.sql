create table public.notes (id int primary key, body text, verdict text);
insert into public.notes values (1, 'draft', 'pending');
alter table public.notes enable row level security;
create policy anyone on public.notes using (true);
grant select, update (body) on public.notes to anon;

create function public.who() returns jsonb language sql
return jsonb_build_object('role', current_user, 'claim', auth.role(), 'uid', auth.uid());
grant execute on function public.who to anon, authenticated, service_role;

insert into storage.buckets (id, name) values ('drawer', 'drawer');
create policy own_folder on storage.objects to authenticated
  using (bucket_id = 'drawer' and (storage.foldername(name))[1] = auth.uid()::text);
