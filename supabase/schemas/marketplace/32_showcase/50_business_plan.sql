-- What an owner's pages need to show a limit before it is met.
create function private.business_plan(p_business_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_package public.packages := private.package_of(p_business_id);
begin
  if p_business_id <> all (private.my_workplaces()) then
    perform private.require(p_business_id, 'manage_own_business');
  end if;

  return jsonb_build_object(
    'package', to_jsonb(v_package),
    'ends_at', (
      select max(ends_at) from public.memberships
      where business_id = p_business_id and package_id = v_package.id and ends_at > private.now()
    ),
    'photos', (select count(*) from public.gallery_photos where business_id = p_business_id),
    'posts_this_month', coalesce(
      (select posts from private.post_counts where business_id = p_business_id and month = private.month_of(p_business_id)), 0
    )
  );
end $$;

grant execute on function private.business_plan to authenticated;
