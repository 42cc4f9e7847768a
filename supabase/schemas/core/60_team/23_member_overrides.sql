create table public.member_overrides (
  seat_id uuid,
  permission text,
  business_id uuid not null,
  member_id uuid not null,
  module text not null,
  is_denied boolean not null,
  scope public.scope check ((scope is null) = is_denied),
  primary key (seat_id, permission),
  foreign key (business_id, member_id, module, seat_id)
    references public.member_seats (business_id, member_id, module, id) on delete cascade,
  foreign key (module, permission) references public.permissions (module, key)
);
create index on public.member_overrides (business_id, member_id, module, seat_id);
create index on public.member_overrides (module, permission);
comment on table public.member_overrides is 'Personal grants and denials. A denial wins over every role.';

create trigger audit after insert or update or delete on public.member_overrides
  for each row execute function private.audit('row', 'duty:team_read', 'seat_id');
create trigger announce after insert or update or delete on public.member_overrides
  for each row execute function private.announce('row', 'duty:team_read', 'team');

alter table public.member_overrides enable row level security;

grant select on public.member_overrides to authenticated, service_role;
