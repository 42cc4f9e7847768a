// A plain model of a visit: what its bookings do to its bills, and what it has earned.
import { MoneyModel } from '../../support/money-model.ts';

export const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

export class BillModel extends MoneyModel {
  private changes = 0;
  constructor(
    public bill_id: string,
    public token: string,
    /** Before goodwill and write-offs. */
    public price: number,
    /** The most that undoing a check-out restores. */
    public agreed = price,
  ) {
    super();
    this.add('price', price);
  }
  get kept() {
    return this.total - this.due;
  }
  change(by: number, priceBy = by) {
    this.add(`change ${this.changes++}`, by);
    this.price += priceBy;
  }
}

export class VisitModel {
  checkouts: { id: string; bookings: object[]; used: number; bill?: BillModel }[] = [];
  /** With replaced deposits and those of undone check-outs. */
  bills: BillModel[];
  isHeld = true;

  constructor(
    public token: string,
    public bookings: { id: string; price: number; status: string }[],
    public deposit: BillModel | undefined,
  ) {
    this.bills = [deposit];
  }

  get used() {
    return sum(this.checkouts.map(({ used }) => used));
  }
  get depositLeft() {
    return Math.max((this.deposit?.kept ?? 0) - this.used, 0);
  }
  checkoutOf(booking) {
    return this.checkouts.find(({ bookings }) => bookings.includes(booking));
  }
  get open() {
    return this.bookings.filter((one) => one.status !== 'cancelled' && !this.checkoutOf(one));
  }
  /** What each check-out has brought in, or null while some of it is due. */
  get takings() {
    let before = 0;
    return this.checkouts.map(({ used, bill }) => {
      const share = (whole = 0) => Math.min(used, Math.max(whole - before, 0));
      const [kept, total] = [share(this.deposit?.kept), share(this.deposit?.total)];
      before += used;
      return bill?.due || kept < total ? null : kept + (bill?.kept ?? 0);
    });
  }
  isPaid(booking) {
    return (this.takings[this.checkouts.indexOf(this.checkoutOf(booking))] ?? null) !== null;
  }
  get revenue() {
    return sum(this.takings);
  }
  points(step: number) {
    const isOver = this.bookings.every(
      (one) => one.status === 'cancelled' || (one.status === 'completed' && this.isPaid(one)),
    );
    return isOver ? Math.floor(this.revenue / step) : 0;
  }

  endHold(status: string) {
    for (const booking of this.bookings) if (booking.status === 'pending') booking.status = status;
    this.isHeld = false;
  }
  waive() {
    const { deposit } = this;
    const waived = deposit ? Math.min(deposit.due, deposit.total - this.used) : 0;
    if (waived <= 0) return;
    if (waived === deposit.price) deposit.isCancelled = true;
    else deposit.change(-waived);
    deposit.agreed = deposit.price;
  }
  /** Follows a change of the bookings. */
  letGoOfDeposit() {
    const { deposit, used } = this;
    if (!deposit || deposit.isCancelled || this.open.length > 0) return;
    if (this.checkouts.length > 0) {
      deposit.change(Math.min(used - deposit.total, 0), Math.min(used - deposit.price, 0));
      return;
    }
    deposit.isCancelled = true;
    this.isHeld = false;
  }
  undo(checkout) {
    const { deposit } = this;
    this.checkouts = this.checkouts.filter((other) => other !== checkout);
    if (checkout.bill) checkout.bill.isCancelled = true;
    if (deposit && !deposit.isCancelled)
      deposit.change(Math.min(deposit.owed, deposit.agreed - deposit.price));
  }
  takeOver(bill: BillModel, from: VisitModel) {
    if (from.deposit === bill) from.deposit = undefined;
    if (this.deposit) this.deposit.isCancelled = true;
    from.bills = from.bills.filter((other) => other !== bill);
    this.bills.push(bill);
    this.deposit = bill;
    bill.isCancelled = false;
    bill.change(bill.owed - bill.due);
    bill.agreed = bill.price;
    this.endHold('confirmed');
  }
}
