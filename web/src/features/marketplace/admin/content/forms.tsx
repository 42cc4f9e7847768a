import { Switch, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { MarkdownInput } from '@/shared/markdown/MarkdownInput';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { BothLanguages } from '../BothLanguages';
import { type HomeSection, type SitePage, savePage, updateSection } from './api';
import { contentTexts } from './texts';

const titles = { title_vi: field.line(120), title_en: field.line(120) };
const subtitle = field.optional(field.line(300));
const body = field.paragraph(50_000);
const onSuccess = () => finishDialog(commonTexts.t('saved'));

export function SectionForm({ section }: { section: HomeSection }) {
  const t = useTexts(contentTexts);
  const { id, title_vi, title_en, subtitle_vi, subtitle_en, is_visible } = section;
  const form = useZodForm({
    schema: z.object({
      ...titles,
      subtitle_vi: subtitle,
      subtitle_en: subtitle,
      is_visible: z.boolean(),
    }),
    initialValues: {
      title_vi,
      title_en,
      subtitle_vi: subtitle_vi ?? '',
      subtitle_en: subtitle_en ?? '',
      is_visible,
    },
    submit: (values) => updateSection(id, values),
    onSuccess,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <BothLanguages
        form={form}
        name="title"
        label={t('heading')}
        input={(props) => <TextInput {...props} />}
      />
      <BothLanguages
        form={form}
        name="subtitle"
        label={t('subtitle')}
        input={(props) => <Textarea autosize minRows={2} {...props} />}
      />
      <Switch label={t('visible')} {...form.getInputProps('is_visible', { type: 'checkbox' })} />
    </Form>
  );
}

const blankPage = { title_vi: '', title_en: '', body_vi: '', body_en: '', is_published: false };

export function PageForm({ page }: { page?: SitePage }) {
  const t = useTexts(contentTexts);
  const { title_vi, title_en, body_vi, body_en, is_published } = page ?? blankPage;
  const form = useZodForm({
    schema: z.object({ ...titles, body_vi: body, body_en: body, is_published: z.boolean() }),
    initialValues: { title_vi, title_en, body_vi, body_en, is_published },
    submit: (values) => savePage(values, page?.id),
    onSuccess,
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <BothLanguages
        form={form}
        name="title"
        label={t('heading')}
        input={(props) => <TextInput {...props} />}
      />
      <BothLanguages
        form={form}
        name="body"
        label={t('body')}
        stacked
        input={(props) => <MarkdownInput {...props} />}
      />
      <Switch label={t('visible')} {...form.getInputProps('is_published', { type: 'checkbox' })} />
    </Form>
  );
}
