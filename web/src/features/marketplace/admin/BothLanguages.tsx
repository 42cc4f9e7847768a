import { SimpleGrid } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import { Fragment, type ReactNode } from 'react';
import { locales } from '@/shared/i18n/i18n';
import { defineTexts, useTexts } from '@/shared/i18n/texts';

const texts = defineTexts({
  vi: { vi: '{{label}} (tiếng Việt)', en: '{{label}} (Vietnamese)' },
  en: { vi: '{{label}} (tiếng Anh)', en: '{{label}} (English)' },
});

interface Props {
  form: { getInputProps(field: string): GetInputPropsReturnType };
  /** The form has the fields `<name>_vi` and `<name>_en`. */
  name: string;
  label: string;
  stacked?: boolean;
  input: (props: GetInputPropsReturnType & { label: string }) => ReactNode;
}

/** One input for each language of a text that the site shows. */
export function BothLanguages({ form, name, label, stacked, input }: Props) {
  const t = useTexts(texts);
  return (
    <SimpleGrid cols={{ base: 1, xs: stacked ? 1 : 2 }}>
      {locales.map((locale) => (
        <Fragment key={locale}>
          {input({ label: t(locale, { label }), ...form.getInputProps(`${name}_${locale}`) })}
        </Fragment>
      ))}
    </SimpleGrid>
  );
}
