import { Container } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { blogQuery } from './api';
import { PagedPosts } from './PagedPosts';
import { postTexts } from './texts';

export default function BlogPage() {
  const t = useTexts(postTexts);
  const posts = useQuery(blogQuery(useUrlState().page));
  return (
    <Container size="lg" pt="xl" pb={64}>
      <PageHeader title={t('blog')} description={t('lead')} />
      <PagedPosts query={posts} />
    </Container>
  );
}
