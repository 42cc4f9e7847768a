import { Switch, Textarea, TextInput } from '@mantine/core';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { MarkdownInput } from '@/shared/markdown/MarkdownInput';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { BothLanguages } from '../BothLanguages';
import { createPage, type HomeSection, type SitePage } from './api';
import { contentTexts } from './texts';

const titles = { title_vi: field.line(120), title_en: field.line(120) };
const subtitle = field.optional(field.line(300));
const body = field.paragraph(50_000);
const onSuccess = () => finishDialog(commonTexts.t('saved'));

const typedSection = (section: HomeSection) => ({
  title_vi: section.title_vi,
  title_en: section.title_en,
  subtitle_vi: section.subtitle_vi ?? '',
  subtitle_en: section.subtitle_en ?? '',
  is_visible: section.is_visible,
});

export function SectionForm({ section }: { section: HomeSection }) {
  const t = useTexts(contentTexts);
  const form = useRecordForm({
    schema: z.object({
      ...titles,
      subtitle_vi: subtitle,
      subtitle_en: subtitle,
      is_visible: z.boolean(),
    }),
    initialValues: typedSection(section),
    stored: storedRow('home_sections', section.id, typedSection),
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

const typedPage = (page?: SitePage) => ({
  title_vi: page?.title_vi ?? '',
  title_en: page?.title_en ?? '',
  body_vi: page?.body_vi ?? '',
  body_en: page?.body_en ?? '',
  is_published: page?.is_published ?? false,
});

export function PageForm({ page }: { page?: SitePage }) {
  const t = useTexts(contentTexts);
  const form = useRecordForm({
    schema: z.object({ ...titles, body_vi: body, body_en: body, is_published: z.boolean() }),
    initialValues: typedPage(page),
    stored: page && storedRow('site_pages', page.id, typedPage),
    add: createPage,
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
