-- The listing is the salon's profile, and the logo its branding.
create function private.salon_profile_editors() returns uuid[]
language sql stable set search_path = ''
return private.businesses_with('manage_own_business') || private.businesses_with('salon.settings.update');

grant execute on function private.salon_profile_editors to authenticated;

alter policy update_managed on public.businesses using (id = any ((select private.salon_profile_editors())::uuid[]));
alter policy update_managed on public.listings using (business_id = any ((select private.salon_profile_editors())::uuid[]));
