import { Button, Group, SimpleGrid, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { confirmAction } from '@/shared/ui/dialogs';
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

export function Retention({ settings }: { settings: Settings }) {
  const t = useTexts(settingTexts);
  const { id } = useShop();
  const form = useZodForm({
    schema: z.object({
      chat: field.optional(field.wholeNumber(30, 3650)),
      address: field.optional(field.wholeNumber(90, 3650)),
    }),
    initialValues: {
      chat: typedNumber(settings.chat_retention_days),
      address: typedNumber(settings.address_retention_days),
    },
    async submit({ chat, address }) {
      const action = () => setRetention(id, chat, address);
      const done = commonTexts.t('saved');
      if (chat === null && address === null) return action().then(() => notifyDone(done));
      confirmAction({
        title: t('eraseAsk'),
        message: t('retentionHint'),
        destructive: true,
        action,
        done,
      });
    },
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
