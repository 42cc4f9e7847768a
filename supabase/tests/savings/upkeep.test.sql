-- The same year twice: with upkeep every day, and with none.
begin;
select plan(5);

select tests.savings_desk();

create function pg_temp.year(p_has_upkeep boolean) returns text[]
language plpgsql as $$
declare
  v_day date;
  v_ledger text[];
begin
  perform tests.be('thu'), tests.open_book('term', 3, 123456789), tests.open_book('demand', 0, 98765432);
  for v_day in select generate_series(timestamp '2026-01-16', '2027-01-16', '1 day') loop
    perform tests.on_day(v_day, '00:01');
    if p_has_upkeep then
      perform tests.be_operator();
      perform private.prune();
    end if;
    -- On a maturity date, after the term has renewed; and ahead of one.
    if v_day = '2026-07-15' then
      perform tests.on_day(v_day), tests.be('kim');
      perform set_savings_rate(tests.term(3), 7), set_savings_rate(tests.term(0), 0.2), set_savings_rate(tests.term(3), 6, '2026-10-15');
    end if;
  end loop;
  perform tests.be('thu');
  v_ledger := array(select concat_ws(' ', book_number, booked_on, amount, balance, working #> '{0,percent}') from savings_ledger(tests.id('Quỹ')) order by book_number, position);
  raise sqlstate 'UNDO0';
exception when sqlstate 'UNDO0' then
  return v_ledger;
end $$;

create temp table ledgers as select pg_temp.year(true) as daily, pg_temp.year(false) as never;
select is(never, daily, 'the ledger is the same whether upkeep ran daily or never') from ledgers;
select is(array(select split_part(line, ' ', 5) from unnest(never[2:5]) line), '{5.000,5.000,5.000,6.000}',
  'a rate set at noon does not reach the term that renewed that morning') from ledgers;

select tests.be('thu'), tests.open_book('term', 3, 100000000), tests.on_day('2026-04-15'), tests.be_service();
select prune();
select is((select balance from savings_books where id = tests.kept('term')), 101232877::bigint, 'upkeep credits a book that nobody looks at');

-- More books than one run takes, all due on the same day.
select tests.be_operator();
insert into savings_books
select copy.* from savings_books b, generate_series(1001, 2001) n,
  jsonb_populate_record(b, jsonb_build_object('id', gen_random_uuid(), 'number', n, 'balance', 0)) copy
where b.id = tests.kept('term');
select tests.on_day('2026-07-15'), tests.be_service(), prune();
prepare still_due as select count(*)::int from savings_books where period_end <= '2026-07-15';
select results_eq('still_due', array[2], 'a run stops after a thousand books, so that it ends in time');
select prune();
select results_eq('still_due', array[0], 'and the next goes on');

select * from finish();
rollback;
