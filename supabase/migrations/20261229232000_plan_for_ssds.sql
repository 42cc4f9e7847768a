-- Supabase leaves random_page_cost at 4, which is for spinning disks. At that cost a page of a long
-- list is cut from all its rows, sorted. An operator's own value stays.
do $$
begin
  if (select setting = boot_val from pg_settings where name = 'random_page_cost') then
    execute format('alter database %I set random_page_cost = 1.1', current_database());
  end if;
end $$;
