import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { useLocale } from '../../../shared/i18n/i18n';
import { NotFound } from '../../../shared/ui/DeadEnd';
import { Loaded } from '../../../shared/ui/states';
import { Article } from '../posts/Article';
import { contentPageQuery } from './api';

export default function ContentPage() {
  const { slug = '' } = useParams();
  const locale = useLocale();
  const page = useQuery(contentPageQuery(slug));
  return (
    <Loaded query={page}>
      {(data) =>
        data ? (
          <Article title={data[`title_${locale}`]} body={data[`body_${locale}`]} />
        ) : (
          <NotFound />
        )
      }
    </Loaded>
  );
}
