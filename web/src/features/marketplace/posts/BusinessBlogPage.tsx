import { Container } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { BackLink } from '@/shared/ui/BackLink';
import { PageHeader } from '@/shared/ui/PageHeader';
import { WithBusiness } from '../business/WithBusiness';
import { businessBlogQuery } from './api';
import { PagedPosts } from './PagedPosts';
import { postTexts } from './texts';

export default function BusinessBlogPage() {
  const t = useTexts(postTexts);
  const { slug = '' } = useParams();
  const posts = useQuery(businessBlogQuery(slug, useUrlState().page));
  return (
    <WithBusiness>
      {({ name, description }) => (
        <Container size="lg" pt="xl" pb={64}>
          <BackLink to={`/b/${slug}`}>{name}</BackLink>
          <PageHeader title={t('of', { name })} description={description} />
          <PagedPosts query={posts} />
        </Container>
      )}
    </WithBusiness>
  );
}
