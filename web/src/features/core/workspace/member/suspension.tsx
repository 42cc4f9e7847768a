import { Alert } from '@mantine/core';
import { IconPlayerPause } from '@tabler/icons-react';
import { useWorkspace } from '@/shared/access/use-permissions';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { DeadEnd } from '@/shared/ui/DeadEnd';
import { useModules } from '../../rights/catalogue';

const texts = defineTexts({
  title: { vi: 'Bạn đang bị tạm ngưng ở {{name}}', en: 'You are suspended from {{name}}' },
  hint: {
    vi: 'Vai trò của bạn vẫn được giữ. Hãy hỏi chủ tiệm hoặc người quản lý để được làm việc lại.',
    en: 'Your roles are kept. Ask the owner or your manager to reinstate you.',
  },
});

/** In place of the workspace, for a member who is suspended from the whole business. */
export function SuspendedMember({ name }: { name: string }) {
  const t = useTexts(texts);
  return <DeadEnd status={403} title={t('title', { name })} hint={t('hint')} />;
}

function SuspendedIn({ modules }: { modules: string[] }) {
  const t = useTexts(texts);
  const name = modules.map(useModules().nameOf).filter(Boolean).join(', ');
  if (!name) return null;
  return (
    <Alert color="red" icon={<IconPlayerPause />} title={t('title', { name })} mb="lg">
      {t('hint')}
    </Alert>
  );
}

/** Above every page, for a member who is suspended in some modules. */
export function SuspensionNotice() {
  const { suspended_modules } = useWorkspace();
  return suspended_modules.length > 0 && <SuspendedIn modules={suspended_modules} />;
}
