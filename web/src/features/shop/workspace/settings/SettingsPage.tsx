import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { useShop } from '../use-shop';
import { settingsQuery } from './api';
import { Pausing, Retention } from './system';
import { TermsForm } from './TermsForm';
import { settingTexts } from './texts';

export default function SettingsPage() {
  const t = useTexts(settingTexts);
  const { id, can } = useShop();
  return (
    <>
      <PageHeader title={t('title')} />
      <Loaded query={useQuery(settingsQuery(id))}>
        {(settings) => (
          <Stack maw={820}>
            <Pausing settings={settings} />
            <TermsForm settings={settings} />
            {can('shop.settings.system') && <Retention settings={settings} />}
          </Stack>
        )}
      </Loaded>
    </>
  );
}
