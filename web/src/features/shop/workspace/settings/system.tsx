import { Button, Group, SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { readRow } from '@/shared/data/rows';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { notifyDone } from '@/shared/ui/notify';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { askWithNote } from '../../orders/NoteForm';
import { storeTexts } from '../../storefront/texts';
import { typedNumber } from '../typed';
import { useShop } from '../use-shop';
import { pauseShop, type Settings, setRetention } from './api';
import { settingTexts } from './texts';

export function Pausing({ settings: { is_paused, pause_message } }: { settings: Settings }) {
  const t = useTexts(settingTexts);
  const { id, can } = useShop();
  const resuming = useAction(() => pauseShop(id, false), t('taking'));
  const pause = () =>
    askWithNote({
      title: t('pause'),
      message: t('pauseAsk'),
      label: t('message'),
      longest: 300,
      isOptional: true,
      action: (message) => pauseShop(id, true, message),
      done: commonTexts.t('saved'),
    });
  return (
    <Section bg={is_paused ? 'var(--tiem-warm)' : undefined}>
      <Group justify="space-between">
        <TitleCell
          title={is_paused ? storeTexts.t('paused') : t('taking')}
          detail={pause_message}
        />
        {can('shop.settings.system') && (
          <Button
            variant={is_paused ? 'filled' : 'default'}
            loading={resuming.isPending}
            onClick={is_paused ? () => resuming.mutate() : pause}
          >
            {t(is_paused ? 'resume' : 'pause')}
          </Button>
        )}
      </Group>
    </Section>
  );
}

const typedRetention = (settings: Settings) => ({
  chat: typedNumber(settings.chat_retention_days),
  address: typedNumber(settings.address_retention_days),
});

export function Retention({ settings }: { settings: Settings }) {
  const t = useTexts(settingTexts);
  const { id } = useShop();
  const form = useRecordForm({
    schema: z.object({
      chat: field.optional(field.wholeNumber(30, 3650)),
      address: field.optional(field.wholeNumber(90, 3650)),
    }),
    initialValues: typedRetention(settings),
    stored: async () => ({
      typed: typedRetention(await readRow('shop_settings', { business_id: id })),
      save: ({ values }) => setRetention(id, values.chat, values.address),
    }),
    affects: async (values, before) =>
      (['chat', 'address'] as const).flatMap((what) => {
        const days = values[what];
        const isShorter = days !== null && days < (before?.[what] ?? Number.POSITIVE_INFINITY);
        return isShorter ? t(`erases.${what}`, { days }) : [];
      }),
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  const days = { inputMode: 'numeric', placeholder: t('forever') } as const;
  return (
    <Section title={t('retention')} description={t('retentionHint')}>
      <Form form={form}>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label={t('chatDays')} {...days} {...form.getInputProps('chat')} />
          <TextInput label={t('addressDays')} {...days} {...form.getInputProps('address')} />
        </SimpleGrid>
      </Form>
    </Section>
  );
}
