import { demoEmail } from '../../../support/index.ts';
import { addBranch, some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';

const depositorRow = ({ businessId }: Scene) => ({
  business_id: businessId,
  name: 'Probe',
  citizen_id: '000000001',
});
const depositors = tableProbes({
  table: 'savings_depositors',
  row: depositorRow,
  change: { name: 'After' },
});

const actAs = ({ db }: Scene, persona: string) =>
  db`select private.act_as(id) from profiles where email = ${demoEmail(persona)}`;

async function opening(scene: Scene) {
  const { db, businessId } = scene;
  const [depositor] =
    await db`insert into savings_depositors ${db(depositorRow(scene))} returning id`;
  const [type] =
    await db`select id from savings_types where business_id = ${businessId} and term_months = 0`;
  return [depositor.id, type.id, await addBranch(scene)];
}

interface Book {
  id: string;
  depositId: string;
}

/** An on-demand book of 3,000,000 that may be withdrawn from. The admin may have queued something on it. */
async function addBook(scene: Scene, request?: 'open' | 'close' | 'void'): Promise<Book> {
  const { db } = scene;
  const [depositorId, typeId, branchId] = await opening(scene);
  await actAs(scene, request === 'open' ? 'savings-admin' : 'savings-teller');
  const [{ id }] =
    await db`select open_savings_book(${depositorId}, ${typeId}, ${branchId}, 2000000, gen_random_uuid()) as id`;
  if (request === 'open') return { id, depositId: '' };

  const [{ depositId }] =
    await db`select deposit_savings(${id}, 1000000, gen_random_uuid()) as "depositId"`;
  await db`update savings_books set withdrawable_on = opened_on where id = ${id}`;
  await actAs(scene, 'savings-admin');
  if (request === 'close') await db`select close_savings_book(${id}, gen_random_uuid())`;
  if (request === 'void') await db`select void_savings_book(${id}, 'Probe')`;
  return { id, depositId };
}

const reading = (does: string, read: (scene: Scene, book: Book) => Promise<unknown[]>): Probe => ({
  does,
  run: async (scene) => some(await read(scene, await addBook(scene))),
});

/** It has taken effect if the book then looks like one of `outcomes`. */
const acting = (
  does: string,
  act: (scene: Scene, book: Book) => Promise<unknown>,
  outcomes: object[],
  request?: 'open' | 'close' | 'void',
): Probe => ({
  does,
  async run(scene) {
    const { db } = scene;
    const book = await addBook(scene, request);
    await act(scene, book);
    return some(
      await db`select 1 from savings_books b, jsonb_array_elements(${db.json(outcomes)}) o where id = ${book.id} and to_jsonb(b) @> o`,
    );
  },
});

const serving = (request: 'open' | 'close' | 'void', balance: number) =>
  acting(
    `serves a queued ${request}`,
    ({ as }, { id }) => as`select serve_savings_request(${id}, ${request}, gen_random_uuid())`,
    [{ balance, request: null }],
    request,
  );

const cancelling = (request: 'close' | 'void') =>
  acting(
    `takes back a queued ${request}`,
    ({ as }, { id }) => as`select cancel_savings_request(${id})`,
    [{ request: null }],
    request,
  );

export const bookProbes: Record<string, Probe[]> = {
  'savings.customers.read': [depositors.read],
  'savings.customers.create': [depositors.create],
  'savings.customers.update': [depositors.update],
  'savings.customers.delete': [depositors.delete],
  'savings.books.read': [
    reading('reads a book', ({ as }, { id }) => as`select 1 from savings_books where id = ${id}`),
    reading(
      'searches the books',
      ({ as, businessId }) => as`select 1 from search_savings_books(${businessId})`,
    ),
  ],
  'savings.books.open': [
    {
      does: 'opens a book',
      async run(scene) {
        const [depositorId, typeId, branchId] = await opening(scene);
        await scene.as`select open_savings_book(${depositorId}, ${typeId}, ${branchId}, 2000000, gen_random_uuid())`;
        return some(
          await scene.db`select 1 from savings_books where depositor_id = ${depositorId}`,
        );
      },
    },
  ],
  'savings.books.update': [
    acting(
      'notes a book',
      ({ as }, { id }) => as`update savings_books set note = 'After' where id = ${id}`,
      [{ note: 'After' }],
    ),
    acting(
      'gives an instruction for maturity',
      async ({ db, as }, { id }) => {
        await db`update savings_books set term_months = 3 where id = ${id}`;
        await as`select set_savings_maturity(${id}, 'stop')`;
      },
      [{ on_maturity: 'stop' }],
    ),
  ],
  'savings.books.delete': [
    acting('voids a book', ({ as }, { id }) => as`select void_savings_book(${id}, 'Probe')`, [
      { status: 'void' },
      { request: 'void' },
    ]),
    reading(
      'sees what a void would hand back',
      ({ as }, { id }) => as`select quote_savings_void(${id})`,
    ),
    cancelling('void'),
  ],
  'savings.books.close': [
    acting(
      'closes a book',
      ({ as }, { id }) => as`select close_savings_book(${id}, gen_random_uuid())`,
      [{ status: 'closed' }, { request: 'close' }],
    ),
    reading(
      'sees what closing would pay',
      ({ as }, { id }) => as`select quote_savings_payout(${id})`,
    ),
    cancelling('close'),
  ],
  'savings.transactions.read': [
    reading(
      'reads an entry',
      ({ as }, { id }) => as`select 1 from savings_entries where book_id = ${id}`,
    ),
    reading(
      'reads a statement',
      ({ as, businessId }, { id }) => as`select 1 from savings_ledger(${businessId}, ${id})`,
    ),
  ],
  'savings.transactions.deposit': [
    acting(
      'tops up',
      ({ as }, { id }) => as`select deposit_savings(${id}, 500000, gen_random_uuid())`,
      [{ balance: 3_500_000 }],
    ),
    serving('open', 2_000_000),
  ],
  'savings.transactions.withdraw': [
    acting(
      'pays out',
      ({ as }, { id }) => as`select withdraw_savings(${id}, 500000, gen_random_uuid())`,
      [{ balance: 2_500_000 }],
    ),
    reading(
      'sees what a withdrawal would pay',
      ({ as }, { id }) => as`select quote_savings_payout(${id}, 1000)`,
    ),
    serving('close', 0),
  ],
  'savings.transactions.correct': [
    acting(
      'corrects a top-up',
      ({ as }, { depositId }) =>
        as`select correct_savings_entry(${depositId}, 100000, 'Probe', gen_random_uuid())`,
      [{ balance: 2_100_000 }],
    ),
    reading(
      'sees what a correction would write',
      ({ as }, { depositId }) => as`select quote_savings_mend(${depositId}, 100000)`,
    ),
  ],
  'savings.transactions.reverse': [
    acting(
      'reverses a top-up',
      ({ as }, { depositId }) =>
        as`select reverse_savings_entry(${depositId}, 'Probe', gen_random_uuid())`,
      [{ balance: 2_000_000 }],
    ),
    reading(
      'sees what a reversal would write',
      ({ as }, { depositId }) => as`select quote_savings_mend(${depositId})`,
    ),
    serving('void', 0),
  ],
  'savings.reports.read': [
    reading(
      'reads the cash report',
      ({ as, businessId }) =>
        as`select 1 from savings_cash_report(${businessId}, private.today(), private.today() + 1)`,
    ),
    reading(
      'reads the monthly report',
      ({ as, businessId }) =>
        as`select 1 from savings_monthly_report(${businessId}, private.today())`,
    ),
  ],
  'savings.dashboard.read': [
    reading(
      'reads the latest movements',
      ({ as, businessId }) =>
        as`select jsonb_array_elements(savings_dashboard(${businessId}) -> 'latest')`,
    ),
    reading('reconciles', ({ as, businessId }) => as`select reconcile_savings(${businessId})`),
  ],
};
