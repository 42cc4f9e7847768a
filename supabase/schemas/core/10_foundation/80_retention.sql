create table private.retention (
  table_name text primary key check (table_name ~ '^(public|private)\.\w+$'),
  time_column text not null,
  keep_for interval not null check (keep_for >= interval '0'),
  only_where text not null default 'true'
);
comment on table private.retention is 'How long the rows of a table are kept, counted from time_column. Operators may edit it.';

alter table private.retention enable row level security;

-- A share of each table, so that a run ends in time however much has piled up.
create function private.apply_retention() returns void
language plpgsql set search_path = '' as $$
declare
  v_rule private.retention;
begin
  for v_rule in select * from private.retention order by table_name loop
    execute format(
      'delete from %1$s where ctid = any (array(select ctid from %1$s where %2$I < $1 and (%3$s) limit 20000 for update skip locked))',
      v_rule.table_name, v_rule.time_column, v_rule.only_where
    ) using private.now() - v_rule.keep_for;
  end loop;
end $$;
