create function private.mend_savings_entry(
  p_book public.savings_books, p_entry_id uuid, p_amount bigint, p_reason text, p_id uuid, p_seen_amounts bigint[], p_seen_balance bigint
) returns void
language plpgsql set search_path = '' as $$
declare
  v_entry public.savings_entries := (select e from public.savings_entries e where id = p_entry_id);
  v_reason text := private.savings_reason(p_reason);
  v_plan record := private.plan_savings_mend(p_book, v_entry, p_amount, p_id);
  v_book public.savings_books := v_plan.book;
  v_amounts jsonb := jsonb_path_query_array(private.describe_savings_mend(v_plan.entries, v_book.balance), '$.entries[*].amount');
begin
  -- The teller counts out cash by the preview.
  if to_jsonb(p_seen_amounts) <> v_amounts or p_seen_balance <> v_book.balance then
    perform private.fail('PT409', 'savings_mend_changed');
  end if;
  update public.savings_books set status = 'open', closed_on = null where id = p_book.id and status = 'closed';
  perform private.post_savings_mend(p_book, v_plan.entries, p_id, v_reason);
  perform private.save_savings_period(v_book);
  update public.savings_books set opening_amount = p_amount where id = p_book.id and v_entry.kind = 'opening';
  update public.savings_books set status = 'closed', closed_on = v_book.closed_on where id = p_book.id and v_book.closed_on is not null;
end $$;

create function private.require_savings_book_of(p_entry_id uuid, p_permission text) returns public.savings_books
language sql set search_path = ''
return private.require_savings_book((select book_id from public.savings_entries where id = p_entry_id), p_permission);

create function private.reverse_savings_entry(p_entry_id uuid, p_reason text, p_key uuid, p_seen_amounts bigint[], p_seen_balance bigint)
returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book_of(p_entry_id, 'savings.transactions.reverse');
  v_claim record := private.claim_key('reverse_savings_entry', p_key, jsonb_build_array(p_entry_id, p_reason));
begin
  if v_claim.is_new then
    perform private.mend_savings_entry(v_book, p_entry_id, null, p_reason, v_claim.id, p_seen_amounts, p_seen_balance);
  end if;
  return v_claim.id;
end $$;

create function private.correct_savings_entry(
  p_entry_id uuid, p_amount bigint, p_reason text, p_key uuid, p_seen_amounts bigint[], p_seen_balance bigint
) returns uuid
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book_of(p_entry_id, 'savings.transactions.correct');
  v_claim record := private.claim_key('correct_savings_entry', p_key, jsonb_build_array(p_entry_id, p_amount, p_reason));
begin
  if v_claim.is_new then
    -- Without an amount it would be a reversal, which is another permission.
    perform private.check_savings_amount(p_amount);
    perform private.mend_savings_entry(v_book, p_entry_id, p_amount, p_reason, v_claim.id, p_seen_amounts, p_seen_balance);
  end if;
  return v_claim.id;
end $$;

-- It shows entries, so it also takes the right to read them.
create function private.quote_savings_mend(p_entry_id uuid, p_amount bigint) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_book public.savings_books := private.require_savings_book_of(
    p_entry_id, case when p_amount is null then 'savings.transactions.reverse' else 'savings.transactions.correct' end
  );
  v_plan record;
begin
  perform private.require(v_book.business_id, 'savings.transactions.read');
  v_plan := private.plan_savings_mend(v_book, (select e from public.savings_entries e where id = p_entry_id), p_amount, gen_random_uuid());
  return private.describe_savings_mend(v_plan.entries, (v_plan.book).balance);
end $$;

grant execute on function private.reverse_savings_entry, private.correct_savings_entry, private.quote_savings_mend to authenticated;
