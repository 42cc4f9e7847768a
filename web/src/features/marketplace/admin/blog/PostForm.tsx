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
import { createPost, type Post } from './api';
import { blogTexts } from './texts';

const schema = z.object({
  title: field.line(160),
  summary: field.optional(field.line(300)),
  body: field.paragraph(50_000),
  status: z.pipe(
    z.boolean(),
    z.transform((isPublished): Post['status'] => (isPublished ? 'published' : 'draft')),
  ),
});

const typedPost = (post?: Post) => ({
  title: post?.title ?? '',
  summary: post?.summary ?? '',
  body: post?.body ?? '',
  status: post?.status === 'published',
});

export function PostForm({ post }: { post?: Post }) {
  const t = useTexts(blogTexts);
  const form = useRecordForm({
    schema,
    initialValues: typedPost(post),
    stored: post && storedRow('platform_posts', post.id, typedPost),
    add: createPost,
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('heading')} data-autofocus {...form.getInputProps('title')} />
      <Textarea label={t('summary')} autosize {...form.getInputProps('summary')} />
      <MarkdownInput label={t('body')} {...form.getInputProps('body')} />
      <Switch label={t('publish')} {...form.getInputProps('status', { type: 'checkbox' })} />
    </Form>
  );
}
