create table public.member_roles (
  seat_id uuid,
  role_id uuid,
  business_id uuid not null,
  member_id uuid not null,
  module text not null,
  -- Together, the last two keys say: a preset of this module, or this business's own role in it.
  is_preset boolean not null,
  role_business_id uuid generated always as (case when not is_preset then business_id end) stored,
  primary key (seat_id, role_id),
  foreign key (business_id, member_id, module, seat_id)
    references public.member_seats (business_id, member_id, module, id) on delete cascade,
  constraint member_roles_role_fkey foreign key (module, role_id, is_preset)
    references public.roles (module, id, is_preset) on delete cascade,
  constraint member_roles_custom_role_fkey foreign key (role_business_id, role_id)
    references public.roles (business_id, id) on delete cascade
);
create index on public.member_roles (business_id, member_id, module, seat_id);
create index on public.member_roles (module, role_id, is_preset);
create index on public.member_roles (role_business_id, role_id);
comment on table public.member_roles is 'The roles that a member holds in a seat.';

create trigger audit after insert or delete on public.member_roles
  for each row execute function private.audit('row', 'duty:team_read', 'seat_id', 'is_preset', 'role_business_id');
create trigger announce after insert or delete on public.member_roles
  for each row execute function private.announce('row', 'duty:team_read', 'team');

alter table public.member_roles enable row level security;

grant select on public.member_roles to authenticated, service_role;
