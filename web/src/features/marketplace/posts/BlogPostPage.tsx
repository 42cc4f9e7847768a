import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { formatDate } from '../../../shared/format/time';
import { useTexts } from '../../../shared/i18n/texts';
import { NotFound } from '../../../shared/ui/DeadEnd';
import { Loaded } from '../../../shared/ui/states';
import { Article } from './Article';
import { blogPostQuery } from './api';
import { postTexts } from './texts';

export default function BlogPostPage() {
  const t = useTexts(postTexts);
  const { slug = '' } = useParams();
  const post = useQuery(blogPostQuery(slug));
  return (
    <Loaded query={post}>
      {(data) =>
        data ? (
          <Article
            {...data}
            byline={data.published_at && formatDate(data.published_at)}
            back={{ to: '/blog', label: t('blog') }}
          />
        ) : (
          <NotFound />
        )
      }
    </Loaded>
  );
}
