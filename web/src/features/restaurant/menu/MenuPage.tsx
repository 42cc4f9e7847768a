import { useTexts } from '@/shared/i18n/texts';
import { PublicBranchPage } from '../branches/PublicBranchPage';
import { MenuBrowser } from './MenuBrowser';
import { menuTexts } from './texts';

export default function MenuPage() {
  const t = useTexts(menuTexts);
  return (
    <PublicBranchPage title={t('title')} size="lg">
      {(branch) => <MenuBrowser branchId={branch.id} />}
    </PublicBranchPage>
  );
}
