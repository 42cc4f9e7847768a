import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { formatDate } from '@/shared/format/time';
import { Found } from '@/shared/ui/Found';
import { Article } from './Article';
import { businessPostQuery } from './api';

export default function BusinessPostPage() {
  const { slug = '', postId = '' } = useParams();
  const post = useQuery(businessPostQuery(slug, postId));
  return (
    <Found query={post}>
      {(data) => (
        <Article
          {...data}
          byline={data.published_at && formatDate(data.published_at, data.businesses.time_zone)}
          back={{ to: `/b/${slug}`, label: data.businesses.name }}
        />
      )}
    </Found>
  );
}
