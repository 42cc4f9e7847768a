-- A business's own row is its listing's profile. Until there is an owner to read an audit log, the activity log has it all.
create trigger audit after insert or update on public.businesses
  for each row when (new.owner_id is not null) execute function private.audit('marketplace', 'manage_own_business');
create trigger announce after update on public.businesses
  for each row execute function private.announce('marketplace', 'manage_own_business', 'business');
