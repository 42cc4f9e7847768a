-- Deriving rights opens a dozen tables, which costs more than most lists do. So policies read this
-- copy, which is rewritten by the very statement that changes a right.
create table private.rights (
  user_id uuid,
  business_id uuid references public.businesses on delete cascade,
  module text not null,
  permission text,
  scope public.scope,
  branch_id uuid,
  primary key (user_id, permission, business_id, scope) include (branch_id)
);
create index on private.rights (business_id, user_id) include (permission, scope);
comment on table private.rights is 'The rows of derived_rights. Only refresh_rights() writes here.';
comment on column private.rights.branch_id is 'Set where the scope is branch.';

alter table private.rights enable row level security;
