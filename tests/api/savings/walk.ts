// Does each thing on the database, as the real roles, and on the model, and expects the same outcome.
import type postgres from 'postgres';
import { expect } from 'vitest';
import type { seeded } from '../../support/seeded.ts';
import type { Desk } from './fixtures.ts';
import { type Day, type History, live, type Move, mended, nextDay } from './model.ts';

export interface Book extends History {
  id: string;
  isVoid: boolean;
  /** Every balance that it has had. */
  had: Set<bigint>;
}

const instructions = ['renew_all', 'renew_principal', 'stop'];
const minimums = { opening: 1_000_000n, deposit: 100_000n, withdrawal: 1n };

export class Walk {
  readonly books: Book[] = [];
  readonly days: Day[];
  /** What was done and not refused. */
  readonly done = new Set<string>();
  private readonly planned: { date: string; months: number; rate: bigint }[] = [];

  constructor(
    readonly sql: postgres.TransactionSql,
    readonly desk: Desk,
    private readonly random: ReturnType<typeof seeded>,
    date: string,
  ) {
    const rates = { 0: 500n, 3: 5000n, 6: 5500n };
    this.days = [{ date, morning: rates, evening: { ...rates } }];
  }

  get today() {
    return this.days.at(-1);
  }

  /** Null for a void book. */
  state = (book: Book) => (book.isVoid ? null : live(book, this.days));
  isOpen = (book: Book) => this.state(book)?.isClosed === false;

  private become = (role: string, userId = '') =>
    this
      .sql`select set_config('role', ${role}, true), set_config('request.jwt.claim.sub', ${userId}, true)`;

  async asOwner<Result>(work: () => PromiseLike<Result>) {
    await this.become('authenticated', this.desk.owner.id);
    const result = await work();
    await this.become('authenticated', this.desk.teller.id);
    return result;
  }

  async passDays(isThere: (count: number) => boolean) {
    const { sql, desk, random } = this;
    const from = this.today.date;
    for (let count = 0; !isThere(count); count++) {
      const [date, rates] = [nextDay(this.today.date), { ...this.today.evening }];
      for (const change of this.planned)
        if (change.date === date) rates[change.months] = change.rate;
      this.days.push({ date, morning: rates, evening: { ...rates } });
    }
    for (const book of this.books)
      for (const [date, balance] of this.state(book)?.mornings ?? [])
        if (date > from) book.had.add(balance);
    if (from === this.today.date && this.books.length > 0) return;

    await this.become('none');
    await sql`
      insert into private.clock (shift) values (${`${this.today.date}T${random.oneOf(['00:00', '06:30', '23:59'])}+07:00`}::timestamptz - now())
      on conflict (is_only_row) do update set shift = excluded.shift`;
    if (random.below(4) === 0) await sql`select private.credit_savings_desk(${desk.business_id})`;
    await this.become('authenticated', desk.teller.id);
  }

  /** Gives what the call returns. A named refusal must come exactly when the model refuses. */
  private async attempt(name: string, book: Book, isAllowed: unknown, call: postgres.Fragment) {
    const outcome = await this.sql
      .savepoint(async (tx) => (await tx`select ${call} as id`)[0])
      .catch((error) => {
        expect(error.code, error.message).toMatch(/^PT4/);
        return { refusal: error.message };
      });
    const about = `${name} on ${this.today.date}, book ${this.books.indexOf(book) + 1}: ${outcome.refusal}`;
    expect(!outcome.refusal, about).toBe(Boolean(isAllowed));
    if (isAllowed) this.done.add(name);
    return outcome.id;
  }

  private async record(book: Book, moves: Move[], id?: string) {
    book.moves = moves;
    book.had.add(this.state(book)?.balance ?? 0n);
    if (!id) return;
    const move = Object.assign(moves.at(-1), { id });
    const [{ cash }] = await this
      .sql`select abs(amount) as cash from savings_entries where id = ${id}`;
    expect(BigInt(cash), `${move.kind} of ${move.date}`).toBe(move.cash);
  }

  async open(principal: bigint) {
    const { sql, desk, random } = this;
    const { date, evening } = this.today;
    const [months, instruction] = [random.oneOf([0, 0, 3, 3, 6]), random.oneOf(instructions)];
    const [{ id }] = await sql`
      select open_savings_book(
        ${desk.depositor_id}, ${desk.typeOf(months)}, ${desk.branch_id}, ${String(principal)}, gen_random_uuid(), null, ${instruction}
      ) as id`;
    const [entry] = await sql`select id from savings_entries where book_id = ${id}`;
    this.books.push({
      id,
      months,
      openedOn: date,
      openingRate: evening[months],
      instructions: [{ date, instruction }],
      moves: [{ id: entry.id, kind: 'opening', date, principal, cash: principal }],
      isVoid: false,
      had: new Set([principal]),
    });
  }

  async changeRate() {
    const { sql, desk, random } = this;
    const date = random.oneOf([this.today.date, nextDay(this.today.date)]);
    const [months, rate] = [
      random.oneOf([0, 0, 3, 6]),
      BigInt(random.oneOf([0, 1, 1, 1]) * random.below(9000)),
    ];
    await this.asOwner(
      () =>
        sql`select set_savings_rate(${desk.typeOf(months)}, ${String(rate)}::numeric / 1000, ${date}::text::date)`,
    );
    if (date === this.today.date) this.today.evening[months] = rate;
    else this.planned.push({ date, months, rate });
  }

  async instruct(book: Book) {
    const instruction = this.random.oneOf(instructions);
    const isAllowed = this.isOpen(book) && this.state(book).maturity;
    const call = this.sql`set_savings_maturity(${book.id}, ${instruction})`;
    await this.attempt(instruction, book, isAllowed, call);
    if (isAllowed) book.instructions.push({ date: this.today.date, instruction });
  }

  async deposit(book: Book, principal: bigint) {
    const isAllowed =
      this.isOpen(book) &&
      principal >= minimums.deposit &&
      (book.months === 0 || this.state(book).isMaturityDay);
    const call = this.sql`deposit_savings(${book.id}, ${String(principal)}, gen_random_uuid())`;
    const id = await this.attempt('deposit', book, isAllowed, call);
    const move: Move = { kind: 'deposit', date: this.today.date, principal, cash: principal };
    if (isAllowed) await this.record(book, [...book.moves, move], id);
  }

  /** With no amount, closes the book. */
  async withdraw(book: Book, amount?: bigint) {
    const state = this.state(book);
    const principal = amount ?? state?.balance;
    const isAllowed = this.isOpen(book) && state.age >= 15 && principal <= state.balance;
    const call = amount
      ? this.sql`withdraw_savings(${book.id}, ${String(amount)}, gen_random_uuid())`
      : this.sql`close_savings_book(${book.id}, gen_random_uuid())`;
    const id = await this.attempt(amount ? 'withdraw' : 'close', book, isAllowed, call);
    if (!isAllowed) return;
    const move = state.withdrawal(principal, this.today.date);
    book.had.add(state.balance + move.cash - principal);
    await this.record(book, [...book.moves, move], id);
  }

  /** With no amount, reverses the move. */
  async mend(book: Book, wrong: Move, amount?: bigint) {
    const isSound = amount
      ? amount >= minimums[wrong.kind] && amount !== wrong.principal
      : wrong.kind !== 'opening';
    const isFree = this.isOpen(book) || (!book.isVoid && wrong.closes);
    const moves = isSound && isFree && mended(book, this.days, wrong, amount);
    const call = amount
      ? this.sql`correct_savings_entry(${wrong.id}, ${String(amount)}, 'Nhầm', gen_random_uuid())`
      : this.sql`reverse_savings_entry(${wrong.id}, 'Nhầm', gen_random_uuid())`;
    const name = `${amount ? 'correct' : 'reverse'} ${wrong.closes ? 'closing' : wrong.kind}`;
    const id = await this.attempt(name, book, moves, call);
    if (moves) await this.record(book, moves, amount ? id : undefined);
  }

  async void(book: Book) {
    const cash = book.moves.reduce(
      (sum, move) => sum + (move.kind === 'withdrawal' ? -move.cash : move.cash),
      0n,
    );
    const isAllowed = book.isVoid || (this.isOpen(book) && cash >= 0n);
    const call = this.sql`void_savings_book(${book.id}, 'Nhầm', ${String(cash)})`;
    await this.attempt('void', book, isAllowed, call);
    book.isVoid = isAllowed;
    await this.record(book, book.moves);
  }
}
