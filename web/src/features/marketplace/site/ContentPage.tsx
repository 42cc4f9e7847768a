import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { useLocale } from '@/shared/i18n/i18n';
import { Found } from '@/shared/ui/Found';
import { Article } from '../posts/Article';
import { contentPageQuery } from './api';

export default function ContentPage() {
  const { slug = '' } = useParams();
  const locale = useLocale();
  const page = useQuery(contentPageQuery(slug));
  return (
    <Found query={page}>
      {(data) => <Article title={data[`title_${locale}`]} body={data[`body_${locale}`]} />}
    </Found>
  );
}
