import type { Workplace } from './people.ts';
import { type Stage, valueFrom } from './stage.ts';

interface Taxpayer {
  kind: 'household' | 'company';
  legal_name: string;
  /** No province has the code 00, so these are nobody's. */
  tax_code: `00${string}`;
}

export async function nameTaxpayer(stage: Stage, { id, owner }: Workplace, taxpayer: Taxpayer) {
  await stage.as(
    owner,
    (sql) => sql`insert into public.tax_profiles ${sql({ business_id: id, ...taxpayer })}`,
  );
}

/** Puts every item under one tax: 8% to the end of 2026, and then 10%. It is no default, so a free line has none. */
export async function chargeVat(
  stage: Stage,
  { id, owner }: Workplace,
  items: 'services' | 'restaurant_dishes',
) {
  await stage.as(owner, async (sql) => {
    const rate = await valueFrom(
      sql`insert into public.tax_rates (business_id, name, percent) values (${id}, 'GTGT', 8) returning id`,
    );
    await sql`select public.change_tax_rate(${rate}, 10, '2027-01-01')`;
    await sql`update public.${sql(items)} set tax_rate_id = ${rate} where business_id = ${id}`;
  });
}
