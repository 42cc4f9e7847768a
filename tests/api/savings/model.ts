// A passbook that lives one day at a time, as a clerk with a pencil would keep it. It shares nothing
// with the SQL, which works on whole periods. Rates are in thousandths of a percent.

const year = 365n * 100_000n;
const rounded = (sum: bigint) => sum / year + ((sum % year) * 2n >= year ? 1n : 0n);

export const nextDay = (day: string) =>
  new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);

function monthsLater(day: string, months: number) {
  const [y, m, d] = day.split('-').map(Number);
  const lastDay = new Date(Date.UTC(y, m + months, 0)).getUTCDate();
  return new Date(Date.UTC(y, m - 1 + months, Math.min(d, lastDay))).toISOString().slice(0, 10);
}

export type Rates = Record<number, bigint>;

export class Passbook {
  age = 0;
  isMaturityDay = false;
  /** On demand: balance × rate, summed over the month's days. */
  private accrued = 0n;
  /** In a term: the on-demand rate and the term's own, each summed over its days. */
  private demandRateDays = 0n;
  private termRateDays = 0n;
  private termRate: bigint;
  maturity: string;

  constructor(
    readonly months: number,
    public balance: bigint,
    day: string,
    rates: Rates,
  ) {
    this.termRate = rates[months];
    this.maturity = monthsLater(day, months);
  }

  endDay(rates: Rates) {
    this.accrued += this.balance * rates[0];
    this.demandRateDays += rates[0];
    this.termRateDays += this.termRate;
  }

  beginDay(day: string, rates: Rates) {
    this.age += 1;
    this.isMaturityDay = this.months > 0 && day === this.maturity;
    if (this.balance === 0n) return;
    if (this.months === 0 && day.endsWith('-01')) {
      this.balance += rounded(this.accrued);
      this.accrued = 0n;
    }
    if (this.isMaturityDay) {
      this.balance += rounded(this.balance * this.termRateDays);
      this.demandRateDays = this.termRateDays = 0n;
      this.termRate = rates[this.months];
      this.maturity = monthsLater(day, this.months);
    }
  }

  /** Each of these gives the cash that moves, or null if it is refused. */
  deposit(amount: bigint) {
    if (this.balance === 0n || amount < 100_000n || (this.months > 0 && !this.isMaturityDay))
      return null;
    this.balance += amount;
    return amount;
  }

  withdraw(amount: bigint) {
    if (this.age < 15 || amount < 1n || amount > this.balance) return null;
    this.balance -= amount;
    if (this.months > 0) return amount + rounded(amount * this.demandRateDays);
    return amount + (this.balance === 0n ? rounded(this.accrued) : 0n);
  }
}
