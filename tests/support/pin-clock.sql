-- Sets the clock to the last 10:00 in Vietnam, from where it runs on. So every run meets the same hours,
-- and none meets midnight. It goes back and never forward, where a browser would find its session expired.
insert into private.clock (shift)
select date_bin('1 day', now(), timestamptz '2000-01-01 10:00+07') - now();
