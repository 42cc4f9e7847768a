import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import { insertUnder } from '@/shared/data/rows';
import type { Tables } from '@/shared/database.types';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { updateSeen } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { notifyDone } from '@/shared/ui/notify';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { readTillSettings, type Till, tillSettingsQuery } from './api';
import { settingsTexts } from './texts';

type Settings = Tables<'till_settings'> | null;

/** What the database takes while a trade has no row. */
const usualLimit = 10;

const typedLimit = (settings: Settings) => ({
  discount_limit: String(settings?.discount_limit ?? usualLimit),
});

function LimitForm({ till, settings }: { till: Till; settings: Settings }) {
  const t = useTexts(settingsTexts);
  const form = useRecordForm({
    schema: z.object({ discount_limit: field.wholePercent(0, 100) }),
    initialValues: typedLimit(settings),
    async stored() {
      const row = await readTillSettings(till);
      return {
        typed: typedLimit(row),
        save: ({ changes, values }) =>
          row
            ? updateSeen('till_settings', till, row, changes)
            : insertUnder('till_settings', till, values),
      };
    },
    onSuccess: () => notifyDone(commonTexts.t('saved')),
  });
  return (
    <Form form={form}>
      <TextInput
        label={t('mostOff')}
        inputMode="numeric"
        rightSection="%"
        maw={{ xs: 280 }}
        {...form.getInputProps('discount_limit')}
      />
    </Form>
  );
}

export function DiscountLimit({ till, title }: { till: Till; title: string }) {
  const t = useTexts(settingsTexts);
  return (
    <Section title={title} description={t('limitHint')}>
      <Loaded query={useQuery(tillSettingsQuery(till))}>
        {(settings) => <LimitForm till={till} settings={settings} />}
      </Loaded>
    </Section>
  );
}
