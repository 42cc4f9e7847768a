create table private.savings_instructions (
  business_id uuid not null references public.businesses on delete cascade,
  book_id uuid not null,
  given_on date not null,
  on_maturity public.savings_maturity not null,
  primary key (book_id, given_on),
  foreign key (business_id, book_id) references public.savings_books (business_id, id) on delete cascade
);
create index on private.savings_instructions (business_id);
comment on table private.savings_instructions is 'What each book was told to do at maturity, and when. A mend works past maturities out again from this.';

alter table private.savings_instructions enable row level security;

-- One that is given on a maturity date comes too late for it.
create function private.savings_instruction_for(p_book_id uuid, p_maturity date) returns public.savings_maturity
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(
    (select on_maturity from private.savings_instructions where book_id = p_book_id and given_on < p_maturity order by given_on desc limit 1),
    'renew_all'
  );
end $$;
