create table private.customer_merges (
  merged_id uuid primary key,
  kept_id uuid not null,
  business_id uuid not null references public.businesses on delete cascade,
  module text not null
);
create index on private.customer_merges (business_id);
comment on table private.customer_merges is
  'Which card went into which. A trade moves its rows in an AFTER INSERT trigger. Kept for good, to answer a merge that is sent again.';

alter table private.customer_merges enable row level security;

-- Two cards as one. A confirmed card's phone and address come first, and what finds no place goes into the notes,
-- in the language of whoever merges.
create function private.add_up_cards(p_kept public.customer_links, p_merged public.customer_links) returns public.customer_links
language plpgsql stable set search_path = '' as $$
declare
  v_first public.customer_links := case when p_merged.is_confirmed and not p_kept.is_confirmed then p_merged else p_kept end;
  v_second public.customer_links := case v_first.id when p_kept.id then p_merged else p_kept end;
  v_sum public.customer_links := p_kept;
  v_in_english boolean := exists (select from public.profiles where id = (select private.caller()) and locale = 'en');
begin
  v_sum.is_confirmed := v_first.is_confirmed;
  v_sum.user_id := coalesce(v_first.user_id, v_second.user_id);
  v_sum.phone := coalesce(v_first.phone, v_second.phone);
  -- Of two unconfirmed cards, the address stays that of the account.
  v_sum.email := case when not v_first.is_confirmed and v_second.user_id is not null then v_second.email else coalesce(v_first.email, v_second.email) end;
  v_sum.created_at := least(p_kept.created_at, p_merged.created_at);
  v_sum.tags := array(select distinct tag from unnest(p_kept.tags || p_merged.tags) tag order by tag);
  v_sum.notes := concat_ws(e'\n',
    p_kept.notes, nullif(p_merged.notes, p_kept.notes),
    case when v_in_english then 'Merged from “' else 'Đã gộp từ hồ sơ “' end || nullif(p_merged.name, p_kept.name) || '”',
    case when v_in_english then 'Other contact: ' else 'Liên hệ khác: ' end || nullif(concat_ws(' · ',
      replace(nullif(v_second.phone, v_sum.phone), '+84', '0'), nullif(v_first.email, v_sum.email), nullif(v_second.email, v_sum.email)
    ), '')
  );
  return v_sum;
end $$;

create function private.merge_customers(p_kept_id uuid, p_merged_id uuid, p_seen_kept jsonb, p_seen_merged jsonb) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_business_id uuid;
  v_module text;
  v_kept public.customer_links;
  v_merged public.customer_links;
  v_sum public.customer_links;
begin
  select business_id, module into v_business_id, v_module from public.customer_links where id = p_kept_id
  union all select business_id, module from private.customer_merges where merged_id = p_kept_id;
  perform private.require_duty(v_business_id, v_module, 'customers_update');
  if p_kept_id = p_merged_id then
    perform private.fail('PT422', 'customer_same_card', 'merged_id');
  end if;

  perform private.lock_cards(v_business_id, v_module, array[p_kept_id, p_merged_id]);
  if exists (select from private.customer_merges where merged_id = p_merged_id and kept_id = p_kept_id) then
    return;
  end if;
  select * into v_kept from public.customer_links where id = p_kept_id;
  select * into v_merged from public.customer_links where id = p_merged_id and business_id = v_business_id and module = v_module;
  if v_kept.id is null or v_merged.id is null then
    perform private.fail('PT404', 'customer_not_found');
  elsif v_kept.user_id <> v_merged.user_id then
    perform private.fail('PT409', 'customer_two_accounts');
  end if;
  perform private.require_as_seen(v_kept, p_seen_kept), private.require_as_seen(v_merged, p_seen_merged);
  v_sum := private.add_up_cards(v_kept, v_merged);
  if length(v_sum.notes) > 2000 or not private.is_tag_list(v_sum.tags) then
    perform private.fail('PT409', 'customer_card_full');
  end if;

  insert into private.customer_merges (merged_id, kept_id, business_id, module) values (p_merged_id, p_kept_id, v_business_id, v_module);
  delete from public.customer_links where id = p_merged_id;
  v_sum.customer_id := private.customer_with_phone(v_business_id, v_sum.phone);
  if v_sum.is_confirmed then
    perform private.require_known_account(v_kept), private.require_known_account(v_merged), private.require_free_phone(v_sum);
  end if;
  update public.customer_links
  set customer_id = v_sum.customer_id, email = v_sum.email, notes = v_sum.notes, tags = v_sum.tags, user_id = v_sum.user_id,
    is_confirmed = v_sum.is_confirmed, created_at = v_sum.created_at
  where id = p_kept_id;
end $$;

grant execute on function private.merge_customers to authenticated;
