import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { Found } from '@/shared/ui/Found';
import { Article } from './Article';
import { blogPostQuery } from './api';
import { postTexts } from './texts';

export default function BlogPostPage() {
  const t = useTexts(postTexts);
  const { slug = '' } = useParams();
  const post = useQuery(blogPostQuery(slug));
  return (
    <Found query={post}>
      {(data) => (
        <Article
          {...data}
          byline={data.published_at && formatDate(data.published_at)}
          back={{ to: '/blog', label: t('blog') }}
        />
      )}
    </Found>
  );
}
