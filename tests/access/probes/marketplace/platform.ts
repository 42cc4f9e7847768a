import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe } from '../../harness/scene.ts';
import { addTicket } from './owner.ts';

const table = (name: string, row: object, change: object) =>
  tableProbes({ table: name, row: () => row, change });
const titles = { title_vi: 'Probe', title_en: 'Probe' };

// Erasing a post takes the role Admin, and anyone reads packages, so neither tells of the flag.
const { delete: _erase, ...posts } = table(
  'platform_posts',
  { title: 'Probe', body: '.' },
  { is_binned: true },
);
const { read: _read, ...packages } = table(
  'packages',
  { name_vi: 'Probe', name_en: 'Probe', price: 1, max_photos: 1, max_posts_per_month: 1, rank: 1 },
  { price: 2 },
);

const reads = (does: string, query: Probe['run']): Probe => ({ does, run: query });

export const platformProbes: Record<string, Probe[]> = {
  view_analytics: [
    reads('reads the figures', async ({ as }) =>
      some(await as`select 1 from platform_figures('2026-01-01', '2026-01-02')`),
    ),
  ],
  manage_platform_blog: Object.values(posts),
  manage_packages: Object.values(packages),
  manage_announcements: Object.values(
    table(
      'announcements',
      { ...titles, starts_on: '2020-01-01', ends_on: '2020-01-02' },
      { title_en: 'After' },
    ),
  ),
  manage_all_support_tickets: [
    {
      does: 'takes a ticket in hand',
      async run(scene) {
        const id = await addTicket(scene);
        await scene.as`select answer_ticket(${id}, 'Probe')`;
        return some(
          await scene.db`select 1 from support_tickets where id = ${id} and status = 'in_progress'`,
        );
      },
    },
  ],
  manage_site_content: [
    ...Object.values(
      table('site_pages', { ...titles, body_vi: '.', body_en: '.' }, { title_en: 'After' }),
    ),
    {
      does: 'hides a section of the home page',
      run: async ({ as }) =>
        some(await as`update home_sections set is_visible = false where key = 'hero' returning 1`),
    },
  ],
  manage_system_settings: [
    {
      does: 'changes a public setting',
      run: async ({ as }) =>
        some(
          await as`update public_settings set accepts_reviews = false where is_only_row returning 1`,
        ),
    },
    {
      does: 'changes a private setting',
      run: async ({ as }) =>
        some(await as`update private_settings set trial_days = 1 where is_only_row returning 1`),
    },
  ],
  use_admin_tools: [
    reads('reads the health', async ({ as }) =>
      some(await as`select 1 where platform_health() ? 'mail'`),
    ),
    reads('reads the slowest queries', async ({ as }) =>
      some(await as`select 1 from slowest_queries()`),
    ),
    {
      does: 'imports a business',
      async run({ db, as }) {
        const row = {
          name: 'Probe',
          category: 'spa',
          phone: '0912345678',
          province_code: '01',
          ward: 'A',
          street: 'B',
        };
        await as`select import_businesses(${db.json([row])})`;
        return some(await db`select 1 from businesses where name = 'Probe'`);
      },
    },
  ],
  view_email_log: [
    {
      does: 'finds a failed mail and retries it',
      async run({ db, as }) {
        await db`
          insert into mail_outbox (module, recipient, locale, template, data, status)
          values ('core', 'probe@example.test', 'vi', 'probe', '{}', 'failed')`;
        await as`select retry_mail(id) from mail_outbox where template = 'probe'`;
        return some(
          await db`select 1 from mail_outbox where template = 'probe' and status = 'queued'`,
        );
      },
    },
  ],
};
