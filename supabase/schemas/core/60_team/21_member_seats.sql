create table public.member_seats (
  id uuid primary key default gen_random_uuid(),
  -- Cascades directly, so that deleting the business frees its branches before their key is checked.
  business_id uuid not null references public.businesses on delete cascade,
  member_id uuid not null,
  module text not null references public.modules check (module <> 'core'),
  branch_id uuid,
  is_suspended boolean not null default false,
  unique (member_id, module),
  unique (business_id, member_id, module, id),
  foreign key (business_id, member_id) references public.members (business_id, id) on delete cascade,
  constraint member_seats_branch_fkey foreign key (business_id, branch_id) references public.branches (business_id, id)
);
create index on public.member_seats (business_id, branch_id);
create index on public.member_seats (module, branch_id);
comment on table public.member_seats is
  'A member''s place in one module. A module''s manager acts on the seat, and so never on another module.';

create trigger audit after insert or update or delete on public.member_seats
  for each row execute function private.audit('row', 'duty:team_read');
create trigger announce after insert or update or delete on public.member_seats
  for each row execute function private.announce('row', 'duty:team_read', 'team');

alter table public.member_seats enable row level security;

grant select on public.member_seats to authenticated, service_role;
