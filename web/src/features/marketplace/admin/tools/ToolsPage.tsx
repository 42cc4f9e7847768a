import { useTexts } from '@/shared/i18n/texts';
import { ListControls } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Health } from './Health';
import { ImportBusinesses } from './ImportBusinesses';
import { SlowestQueries } from './SlowestQueries';
import { toolTexts } from './texts';

const tabs = ['health', 'import', 'queries'] as const;
const tools = { health: Health, import: ImportBusinesses, queries: SlowestQueries };

export default function ToolsPage() {
  const t = useTexts(toolTexts);
  const Tool = tools[useUrlState().choice('tool', tabs)];
  return (
    <>
      <PageHeader title={t('title')} />
      <ListControls>
        <ListTabs name="tool" label={t('tool')} options={tabs} optionLabel={(tab) => t(tab)} />
      </ListControls>
      <Tool />
    </>
  );
}
