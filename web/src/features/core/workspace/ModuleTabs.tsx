import { useTexts } from '@/shared/i18n/texts';
import { ListTabs } from '@/shared/list/ListTabs';
import { useUrlState } from '@/shared/routing/use-url-state';
import { useModules } from '../rights/catalogue';
import { rightTexts } from '../rights/texts';

/** The module that `?module=` picks among those given. The route's guard ensures that there is one. */
export function useChosenModule([first = '', ...others]: string[]) {
  return useUrlState().choice('module', [first, ...others]);
}

export function ModuleTabs({ modules: [first, ...others] }: { modules: string[] }) {
  const t = useTexts(rightTexts);
  const { nameOf } = useModules();
  if (!first || others.length === 0) return null;
  return (
    <ListTabs name="module" label={t('module')} options={[first, ...others]} optionLabel={nameOf} />
  );
}
