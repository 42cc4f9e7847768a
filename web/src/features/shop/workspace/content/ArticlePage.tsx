import { Switch, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from 'react-router';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { Markdown } from '@/shared/markdown/Markdown';
import { MarkdownInput } from '@/shared/markdown/MarkdownInput';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { notifyDone } from '@/shared/ui/notify';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useShop } from '../use-shop';
import { type Article, addContent, articleQuery, storedContent } from './api';
import { PictureInput, pictureField, pictureView } from './picture';
import { contentTexts } from './texts';

const schema = z.object({
  picture: pictureField,
  title: field.line(160),
  summary: field.optional(field.line(300)),
  body: field.paragraph(20_000),
  is_published: z.boolean(),
});

const typedArticle = (article?: Article): z.input<typeof schema> => ({
  picture: article?.picture_path ?? null,
  title: article?.title ?? '',
  summary: article?.summary ?? '',
  body: article?.body ?? '',
  is_published: article?.is_published ?? false,
});

export default function ArticlePage() {
  const t = useTexts(contentTexts);
  const { id } = useParams();
  const { id: businessId, home, can } = useShop();
  const stored = useQuery(articleQuery(businessId, id ?? ''));
  const page = (article?: Article) => (
    <>
      <BackLink to={`${home}/articles`}>{t('articles')}</BackLink>
      <PageHeader title={article?.title ?? t('addArticle')} />
      <Section maw={780}>
        {article && !can('shop.articles.update') ? (
          <Markdown>{article.body}</Markdown>
        ) : (
          <ArticleForm key={id} article={article} />
        )}
      </Section>
    </>
  );
  return id ? <Found query={stored}>{page}</Found> : page();
}

function ArticleForm({ article }: { article?: Article }) {
  const t = useTexts(contentTexts);
  const navigate = useNavigate();
  const { id, home } = useShop();
  const form = useRecordForm({
    schema,
    initialValues: typedArticle(article),
    stored: article && storedContent('shop_articles', article, typedArticle),
    add: (values) => addContent('shop_articles', id, values),
    views: { picture: pictureView() },
    onSuccess() {
      notifyDone(commonTexts.t('saved'));
      navigate(`${home}/articles`);
    },
  });
  return (
    <Form form={form}>
      <PictureInput
        value={form.values.picture}
        onChange={(next) => form.setValues({ picture: next })}
      />
      <TextInput label={t('heading')} {...form.getInputProps('title')} />
      <TextInput label={t('summary')} {...form.getInputProps('summary')} />
      <MarkdownInput label={t('body')} {...form.getInputProps('body')} />
      <Switch
        label={t('isPublished')}
        {...form.getInputProps('is_published', { type: 'checkbox' })}
      />
    </Form>
  );
}
