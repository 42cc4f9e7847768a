-- A mend is a reversal, a correction or a void. Its entries are planned first, and then shown or posted.

-- The cash entries of a book that are no reversals, and have none.
create function private.standing_savings_entries(p_book_id uuid) returns setof public.savings_entries
language sql stable set search_path = '' as $$
  select * from public.savings_entries e
  where book_id = p_book_id and kind <> 'interest' and reverses_id is null
    and not exists (select from public.savings_entries where reverses_id = e.id);
$$;

-- A withdrawal takes the interest that was paid with it along.
create function private.plan_savings_reversal(p_entry public.savings_entries, p_id uuid) returns public.savings_entries[]
language plpgsql set search_path = '' as $$
declare
  v_reversal public.savings_entries;
begin
  v_reversal.id := p_id;
  v_reversal.kind := p_entry.kind;
  v_reversal.amount := -p_entry.amount;
  v_reversal.value_on := p_entry.value_on;
  v_reversal.reverses_id := p_entry.id;
  v_reversal.is_closing := p_entry.is_closing;
  return array[v_reversal] || (select private.plan_savings_reversal(e, gen_random_uuid()) from public.savings_entries e where id = p_entry.interest_id);
end $$;

-- Adds the entry that takes a book from where the others leave it to p_balance, if they do not get there.
-- p_due is the interest that p_working comes to.
create function private.plan_savings_adjustment(
  p_book public.savings_books, p_entries public.savings_entries[], p_balance bigint, p_due bigint, p_working jsonb, p_value_on date
) returns public.savings_entries[]
language plpgsql set search_path = '' as $$
declare
  v_entry public.savings_entries;
begin
  v_entry.id := gen_random_uuid();
  v_entry.kind := 'interest';
  v_entry.amount := p_balance - p_book.balance - (select sum(amount) from unnest(p_entries));
  v_entry.value_on := p_value_on;
  v_entry.working := p_working;
  v_entry.credited := p_due - v_entry.amount;
  return case when v_entry.amount = 0 then p_entries else p_entries || v_entry end;
end $$;

-- A mend is one step. If a balance between its entries is one that the book never had, the others
-- are folded into the entry p_id, which then goes last.
create function private.post_savings_mend(p_book public.savings_books, p_entries public.savings_entries[], p_id uuid, p_reason text) returns void
language plpgsql set search_path = '' as $$
declare
  v_day date := private.savings_day_of(p_book);
  v_entry record;
  v_folds boolean := exists (
    select p_book.balance + sum(amount) over (order by ordinality) from unnest(trim_array(p_entries, 1)) with ordinality
    except select balance from public.savings_entries where book_id = p_book.id
  );
begin
  for v_entry in select * from unnest(p_entries) with ordinality order by v_folds and id = p_id, ordinality loop
    insert into public.savings_entries (
      id, book_id, kind, amount, booked_on, value_on, working, credited, interest_id, reverses_id, is_closing,
      mend_id, is_folded, reason, teller_id
    ) values (
      v_entry.id, p_book.id, v_entry.kind, v_entry.amount, v_day, v_entry.value_on, v_entry.working, v_entry.credited,
      v_entry.interest_id, v_entry.reverses_id, v_entry.is_closing is true, p_id, v_folds and v_entry.id <> p_id, p_reason, private.caller()
    );
  end loop;
end $$;

-- What pages show of a mend, before it is posted and after.
create function private.describe_savings_mend(p_entries public.savings_entries[], p_balance bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('balance', p_balance, 'entries', jsonb_agg(jsonb_build_object(
    'id', id, 'kind', kind, 'amount', amount, 'is_reversal', reverses_id is not null, 'is_adjustment', credited is not null,
    'working', working, 'credited', credited
  ) order by reverses_id is null, credited is not null, ordinality))
  from unnest(p_entries) with ordinality;
$$;
