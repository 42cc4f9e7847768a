import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Found } from '@/shared/ui/Found';
import { type PublicBusiness, publicBusinessQuery } from './api';

/** The active business that the address names, or else the 404 page. */
export function WithBusiness({ children }: { children: (business: PublicBusiness) => ReactNode }) {
  const { slug = '' } = useParams();
  const business = useQuery(publicBusinessQuery(slug));
  return <Found query={business}>{children}</Found>;
}
