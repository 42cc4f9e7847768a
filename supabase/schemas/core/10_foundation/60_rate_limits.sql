create table private.rate_rules (
  action text primary key check (length(action) <= 60),
  max_hits int not null check (max_hits > 0),
  period interval not null check (period > interval '0')
);
comment on table private.rate_rules is 'How often one subject may do an action. Operators may edit it.';

create table private.rate_counters (
  action text references private.rate_rules on delete cascade,
  subject text check (length(subject) <= 300),
  hits int not null,
  resets_at timestamptz not null,
  primary key (action, subject)
);
comment on table private.rate_counters is 'Hits of each subject in its current period.';

alter table private.rate_rules enable row level security;
alter table private.rate_counters enable row level security;

-- Counts one hit, and answers whether it is allowed. The row lock makes parallel callers take turns.
create function private.try_spend(p_action text, p_subject text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := private.now();
  v_rule private.rate_rules;
  v_hits int;
begin
  perform private.hold_account();
  select * into strict v_rule from private.rate_rules where action = p_action;

  insert into private.rate_counters as counter (action, subject, hits, resets_at)
  values (p_action, p_subject, 1, v_now + v_rule.period)
  on conflict (action, subject) do update set
    hits = case when counter.resets_at <= v_now then 1 else counter.hits + 1 end,
    resets_at = case when counter.resets_at <= v_now then excluded.resets_at else counter.resets_at end
  returning hits into v_hits;
  return v_hits <= v_rule.max_hits;
end $$;

create function private.spend(p_action text, p_subject text) returns void
language plpgsql set search_path = '' as $$
begin
  if not private.try_spend(p_action, p_subject) then
    perform private.fail('PT429', 'rate_limited');
  end if;
end $$;
