-- Only the withdrawal that closed a book can be mended once it is closed, which opens it again.
create function private.check_savings_mendable(p_book public.savings_books, p_entry public.savings_entries) returns void
language plpgsql stable set search_path = '' as $$
begin
  if p_entry.id not in (select id from private.standing_savings_entries(p_book.id)) then
    perform private.fail('PT409', 'savings_entry_final');
  end if;
  perform private.check_savings_book_is_free(p_book) where not p_entry.is_closing;
end $$;

-- What an entry moved, without the interest that was paid with it.
create function private.savings_move_of(p_entry public.savings_entries) returns private.savings_move
language sql stable set search_path = '' as $$
  select (p_entry.value_on, p_entry.amount + coalesce((select amount from public.savings_entries where id = p_entry.interest_id), 0))::private.savings_move;
$$;

-- A correction is held to the minimum under which the cash first came, however often it was corrected since.
create function private.check_savings_correction(p_entry public.savings_entries, p_amount bigint) returns void
language plpgsql stable set search_path = '' as $$
declare
  v_first public.savings_entries := p_entry;
  v_rules public.savings_regulations;
begin
  while v_first.mend_id is not null loop
    select e.* into v_first
    from public.savings_entries r join public.savings_entries e on e.id = r.reverses_id where r.mend_id = v_first.mend_id and r.kind = v_first.kind;
  end loop;
  v_rules := private.savings_rules(p_entry.business_id, v_first.created_at);
  perform private.check_savings_amount(p_amount, case p_entry.kind when 'opening' then v_rules.min_opening when 'deposit' then v_rules.min_top_up end);
  if p_amount = abs((private.savings_move_of(p_entry)).amount) then
    perform private.fail('PT422', 'savings_same_amount', 'amount');
  end if;
end $$;

-- The entries that make a book what it would be had this entry been of p_amount or, with none, never been
-- made, and the book as they leave it. For a withdrawal the amount is the principal.
create function private.plan_savings_mend(
  p_book public.savings_books, p_entry public.savings_entries, p_amount bigint, p_id uuid,
  out book public.savings_books, out entries public.savings_entries[]
)
language plpgsql set search_path = '' as $$
declare
  v_day date := p_entry.value_on;
  v_moves private.savings_move[] := array(select private.savings_move_of(e) from private.standing_savings_entries(p_book.id) e where id <> p_entry.id);
  v_right public.savings_entries;
  v_payout public.savings_payout;
  v_replay record;
begin
  if p_amount is null and p_entry.kind = 'opening' then
    perform private.fail('PT409', 'savings_void_instead');
  end if;
  perform private.check_savings_mendable(p_book, p_entry);
  perform private.check_savings_correction(p_entry, p_amount) where p_amount is not null;
  entries := private.plan_savings_reversal(p_entry, case when p_amount is null then p_id else gen_random_uuid() end);

  if p_amount is not null and p_entry.kind = 'withdrawal' then
    v_replay := private.replay_savings_book(p_book, v_moves, v_day, v_day);
    v_payout := private.reckon_savings_payout(v_replay.book, p_amount, v_day, array(select m from unnest(v_moves) m where day <= v_day));
    -- Collecting interest that waited is always allowed, so a correction of it must not be a way into a locked term.
    perform private.check_savings_early_allowed(v_replay.book, p_entry.created_at)
    where v_payout.is_early and not private.is_savings_early(v_replay.book, -(private.savings_move_of(p_entry)).amount, v_day);
    entries := entries || private.plan_savings_payout(v_payout, v_day, p_id);
    v_moves := v_moves || (v_day, -p_amount)::private.savings_move;
  elsif p_amount is not null then
    v_right.id := p_id;
    v_right.kind := p_entry.kind;
    v_right.amount := p_amount;
    v_right.value_on := v_day;
    entries := entries || v_right;
    v_moves := v_moves || (v_day, p_amount)::private.savings_move;
  end if;

  if v_payout.closes and exists (select from unnest(v_moves) where day > v_day) then
    perform private.fail('PT409', 'savings_would_close');
  end if;
  v_replay := private.replay_savings_book(p_book, v_moves, case when v_payout.closes then v_day else private.savings_day_of(p_book) end, v_day);
  book := v_replay.book;
  if book.balance = 0 and v_payout.closes is not true then
    perform private.fail('PT409', 'savings_would_empty');
  end if;

  book.closed_on := case when v_payout.closes then v_day end;
  entries := private.plan_savings_adjustment(p_book, entries, book.balance, v_replay.interest, v_replay.working, book.period_start);
end $$;
