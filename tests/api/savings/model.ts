// A passbook that lives one day at a time, as a clerk with a pencil would keep it. It shares nothing
// with the SQL, which works on whole periods. It knows no mends: a mistake is rubbed out of the
// history, and the book is lived again. Rates are in thousandths of a percent.

const year = 365n * 100_000n;
const rounded = (sum: bigint) => sum / year + ((sum % year) * 2n >= year ? 1n : 0n);

export const nextDay = (day: string) =>
  new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);

function monthsLater(day: string, months: number) {
  const [y, m, d] = day.split('-').map(Number);
  const lastDay = new Date(Date.UTC(y, m + months, 0)).getUTCDate();
  return new Date(Date.UTC(y, m - 1 + months, Math.min(d, lastDay))).toISOString().slice(0, 10);
}

type Rates = Record<number, bigint>;

/** A day of the desk, with the rates as it began and as it ended. */
export interface Day {
  date: string;
  morning: Rates;
  evening: Rates;
}

export interface Move {
  id?: string;
  kind: 'opening' | 'deposit' | 'withdrawal';
  date: string;
  principal: bigint;
  /** With the interest that was paid along. */
  cash: bigint;
  closes?: boolean;
}

/** What truly happened to a book. */
export interface History {
  months: number;
  openedOn: string;
  openingRate: bigint;
  instructions: { date: string; instruction: string }[];
  moves: Move[];
}

class Passbook {
  balance = 0n;
  waiting = 0n;
  age = 0;
  isClosed = false;
  isMaturityDay = false;
  /** The balance as each day began. */
  mornings = new Map<string, bigint>();
  /** Null on demand, and once the book has stopped. */
  maturity: string | null;
  /** On demand: balance × rate, summed over the month's days. */
  private accrued = 0n;
  /** In a term: the on-demand rate and the term's own, each summed over its days. */
  private demandRateDays = 0n;
  private termRateDays = 0n;
  private termRate: bigint;

  constructor(private readonly history: History) {
    this.termRate = history.openingRate;
    this.maturity = history.months > 0 ? monthsLater(history.openedOn, history.months) : null;
  }

  passNight(ended: Day, { date, morning }: Day) {
    this.age += 1;
    this.isMaturityDay = false;
    if (this.maturity) {
      this.demandRateDays += ended.evening[0];
      this.termRateDays += this.termRate;
      if (date === this.maturity) this.mature(date, morning);
    } else {
      this.accrued += this.balance * ended.evening[0];
      if (date.endsWith('-01')) {
        this.balance += rounded(this.accrued);
        this.accrued = 0n;
      }
    }
    this.mornings.set(date, this.balance);
  }

  private mature(date: string, rates: Rates) {
    const { months, instructions } = this.history;
    const instruction = instructions.findLast((given) => given.date < date)?.instruction;
    const interest = rounded((this.balance - this.waiting) * this.termRateDays);
    this.balance += interest;
    this.waiting = instruction === 'renew_principal' ? this.waiting + interest : 0n;
    this.demandRateDays = this.termRateDays = 0n;
    this.termRate = rates[months];
    this.isMaturityDay = instruction !== 'stop';
    this.maturity = instruction === 'stop' ? null : monthsLater(date, months);
  }

  make({ kind, principal, closes }: Move) {
    this.balance += kind === 'withdrawal' ? -principal : principal;
    if (kind === 'withdrawal') this.waiting -= principal < this.waiting ? principal : this.waiting;
    this.isClosed ||= closes === true;
  }

  /** What taking this much today comes to. */
  withdrawal(principal: bigint, date: string): Move {
    const closes = principal === this.balance;
    const early = principal > this.waiting ? principal - this.waiting : 0n;
    const earned = this.maturity ? early * this.demandRateDays : closes ? this.accrued : 0n;
    return { kind: 'withdrawal', date, principal, cash: principal + rounded(earned), closes };
  }
}

/** The book on the last of these days, or null if some day ends overdrawn. */
export function live(history: History, days: Day[]) {
  const book = new Passbook(history);
  const first = days.findIndex(({ date }) => date === history.openedOn);
  for (let index = first; index < days.length && !book.isClosed; index++) {
    if (index > first) book.passNight(days[index - 1], days[index]);
    for (const move of history.moves) if (move.date === days[index].date) book.make(move);
    if (book.balance < 0n) return null;
  }
  return book;
}

/** The history with a move of another amount or, with none, without it. Null if that cannot have been. */
export function mended(history: History, days: Day[], wrong: Move, principal?: bigint) {
  const moves = history.moves.filter((move) => move !== wrong);
  if (principal !== undefined) {
    const daysUntil = days.filter(({ date }) => date <= wrong.date);
    const right: Move =
      wrong.kind === 'withdrawal'
        ? live({ ...history, moves }, daysUntil).withdrawal(principal, wrong.date)
        : { ...wrong, principal, cash: principal };
    if (right.closes && moves.some(({ date }) => date > wrong.date)) return null;
    moves.push(right);
  }
  const book = live({ ...history, moves }, days);
  return book && (book.isClosed || book.balance > 0n) ? moves : null;
}
