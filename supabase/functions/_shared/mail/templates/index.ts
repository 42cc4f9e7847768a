import type { Template } from '../letter.ts';
import { render } from '../render.ts';
import { coreTemplates } from './core.ts';
import { marketplaceTemplates } from './marketplace.ts';
import { orderTemplates } from './orders.ts';
import { requestTemplates } from './requests.ts';
import { restaurantTemplates } from './restaurant.ts';
import { salonTemplates } from './salon.ts';
import { shopTemplates } from './shop.ts';

const templates: Record<string, Template> = {
  ...coreTemplates,
  ...marketplaceTemplates,
  ...orderTemplates,
  ...requestTemplates,
  ...salonTemplates,
  ...restaurantTemplates,
  ...shopTemplates,
};

interface OutboxRow {
  template: string;
  locale: string;
  data: unknown;
  token: string | null;
}

export function compose({ template, locale, data, token }: OutboxRow, siteUrl: string) {
  const write = templates[template];
  if (!write) throw new Error(`No mail template is named ${template}`);
  const language = locale === 'en' ? 'en' : 'vi';
  return render(write({ locale: language, data, token }), language, siteUrl);
}
