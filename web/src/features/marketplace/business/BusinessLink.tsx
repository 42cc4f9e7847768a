import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { defineTexts, useTexts } from '@/shared/i18n/texts';

const texts = defineTexts({
  gone: { vi: 'Một tiệm đang tạm ẩn', en: 'A business that is not listed now' },
});

/** An embedded business is null while it is not active. */
export function BusinessLink({ business }: { business: { slug: string; name: string } | null }) {
  const t = useTexts(texts);
  if (!business) return t('gone');
  return (
    <Anchor component={Link} to={`/b/${business.slug}`} inherit>
      {business.name}
    </Anchor>
  );
}
