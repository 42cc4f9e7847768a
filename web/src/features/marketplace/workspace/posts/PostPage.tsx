import { Switch, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from 'react-router';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { MarkdownInput } from '@/shared/markdown/MarkdownInput';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useAllowance } from '../allowance/use-allowance';
import { createPost, ownPostQuery, type Post } from './api';
import { ownPostTexts } from './texts';

const schema = z.object({
  title: field.line(160),
  summary: field.optional(field.line(300)),
  body: field.paragraph(20_000),
  isPublished: z.boolean(),
});

export default function PostPage() {
  const { postId } = useParams();
  const post = useQuery(ownPostQuery(useWorkspace().id, postId ?? ''));
  if (!postId) return <PostEditor />;
  return <Found query={post}>{(data) => <PostEditor key={data.id} post={data} />}</Found>;
}

const typedPost = (post?: Post) => ({
  title: post?.title ?? '',
  summary: post?.summary ?? '',
  body: post?.body ?? '',
  isPublished: post?.status === 'published',
});

const columns = ({ isPublished, ...words }: z.output<typeof schema>) =>
  ({ ...words, status: isPublished ? 'published' : 'draft' }) as const;

function PostEditor({ post }: { post?: Post }) {
  const t = useTexts(ownPostTexts);
  const navigate = useNavigate();
  const { id: business_id, slug } = useWorkspace();
  const list = `/w/${slug}/posts`;
  // Only a post's first publication counts against the package.
  const isBarred = useAllowance('posts')?.isFull && !post?.published_at;
  const form = useRecordForm({
    schema,
    initialValues: typedPost(post),
    stored: post && storedRow('business_posts', post.id, typedPost, { columns }),
    add: (values) => createPost({ business_id, ...columns(values) }),
    onSuccess() {
      notifyDone(commonTexts.t('saved'));
      navigate(list);
    },
  });
  const { isPublished } = form.values;
  return (
    <>
      <BackLink to={list}>{t('title')}</BackLink>
      <PageHeader title={t(post ? 'edit' : 'add')} />
      <Section maw={780}>
        <Form form={form} submitLabel={t(isPublished ? 'savePublished' : 'saveDraft')}>
          <TextInput label={t('heading')} {...form.getInputProps('title')} />
          <TextInput label={t('summary')} {...form.getInputProps('summary')} />
          <MarkdownInput label={t('body')} {...form.getInputProps('body')} />
          <Switch
            label={t('isPublished')}
            description={isBarred && t('limitReached')}
            disabled={isBarred && !isPublished}
            {...form.getInputProps('isPublished', { type: 'checkbox' })}
          />
        </Form>
      </Section>
    </>
  );
}
