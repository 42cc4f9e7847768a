import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { defineTexts, useTexts } from '../i18n/texts';

const texts = defineTexts({
  title: { vi: 'Việc này ảnh hưởng đến', en: 'What this affects' },
});

/** What a change or a deletion takes with it, one sentence for each kind of record. */
export function Effects({ effects }: { effects: string[] }) {
  const t = useTexts(texts);
  if (effects.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertCircle />} title={t('title')}>
      <ul style={{ margin: 0, paddingLeft: '1.4em' }}>
        {[...new Set(effects)].map((effect) => (
          <li key={effect}>{effect}</li>
        ))}
      </ul>
    </Alert>
  );
}
