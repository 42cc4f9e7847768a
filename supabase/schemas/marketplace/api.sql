-- The RPCs of the marketplace. Each is a one-line invoker over a function in private.

create function public.search_businesses(
  query text default null, category text default null, province_code text default null,
  page int default 1, page_size int default 12
) returns setof public.business_search_result
language sql stable set search_path = '' as 'select * from private.search_businesses($1, $2, $3, $4, $5)';
comment on function public.search_businesses is
  'Active businesses by name, category or service, without accents. Each row has up to three services, matches first, and the total count.';

grant execute on function public.search_businesses to anon, authenticated, service_role;

create function public.reject_registration(registration_id uuid, note text) returns void
language sql set search_path = '' return private.reject_registration(registration_id, note);
comment on function public.reject_registration is 'Rejects an application with a reason, and mails the applicant. Needs canManageRegistrations.';

create function public.moderate_business(business_id uuid, name text default null, status public.business_status default null)
returns void
language sql set search_path = '' return private.moderate_business(business_id, name, status);
comment on function public.moderate_business is 'Changes a listing''s name or status. Needs canManageBusinesses.';

grant execute on function public.reject_registration, public.moderate_business to authenticated;

-- Membership orders

create function public.order_package(package_id uuid, idempotency_key uuid, business_id uuid default null) returns jsonb
language sql set search_path = '' return private.order_package(package_id, idempotency_key, business_id);
comment on function public.order_package is 'Orders a package at today''s price. Returns {order_id, pay_token}.';

create function public.cancel_order(order_id uuid) returns void
language sql set search_path = '' return private.cancel_order(order_id);
comment on function public.cancel_order is 'Cancels the caller''s own order that is not yet paid.';

create function public.reject_order(order_id uuid, note text) returns void
language sql set search_path = '' return private.reject_order(order_id, note);
comment on function public.reject_order is 'Rejects an order that is not yet paid, and mails the buyer. Capturing its payment confirms it.';

grant execute on function public.order_package, public.cancel_order, public.reject_order to authenticated;

-- For Edge Functions, with the secret key. actor_id is the user whom the function authenticated.

create function public.approve_registration(actor_id uuid, registration_id uuid, note text default null) returns jsonb
language sql set search_path = '' return private.approve_registration(actor_id, registration_id, note);
comment on function public.approve_registration is 'Approves an application, opens its business and mails the applicant. Secret key only.';

create function public.create_business(actor_id uuid, owner_email text, listing jsonb, modules text[] default '{}') returns jsonb
language sql set search_path = '' return private.create_business(actor_id, owner_email, listing, modules);
comment on function public.create_business is 'Opens a business and invites its owner. Secret key only.';

grant execute on function public.approve_registration, public.create_business to service_role;
