import { Button, List, Progress, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { useWorkspace } from '@/shared/access/use-permissions';
import { today } from '@/shared/dates/days';
import { useTexts } from '@/shared/i18n/texts';
import { download } from '@/shared/sheets/download';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useWrite } from '@/shared/ui/use-write';
import { buildArchive } from './archive';
import { exportTexts } from './texts';

export default function ExportPage() {
  const t = useTexts(exportTexts);
  const business = useWorkspace();
  const [share, setShare] = useState(0);
  const { mutate, isPending, error } = useWrite({
    async mutationFn() {
      setShare(0);
      download(await buildArchive(business, setShare), `${business.slug}-${today()}.zip`);
      notifyDone(t('done'));
    },
  });
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Section>
        <Stack align="flex-start">
          <List spacing="xs">
            <List.Item>{t('holds')}</List.Item>
            <List.Item>{t('othersRecords')}</List.Item>
            <List.Item>{t('modulesOff')}</List.Item>
          </List>
          <Text size="sm" c="dimmed">
            {t('care')}
          </Text>
          <ErrorAlert error={error} />
          {isPending && (
            <Progress value={share * 100} w="100%" animated aria-label={t('working')} />
          )}
          <Button
            leftSection={<IconDownload size={18} />}
            loading={isPending}
            onClick={() => mutate()}
          >
            {t('start')}
          </Button>
        </Stack>
      </Section>
    </>
  );
}
