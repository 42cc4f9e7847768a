import type { ComponentType } from 'react';
import { useParams } from 'react-router';
import { isId } from '../../shared/routing/is-id';
import { NotFound } from '../../shared/ui/DeadEnd';

/** The page of one record, or a 404 where the address holds no id. */
export function ByIdInPath({ page: Page }: { page: ComponentType<{ id: string }> }) {
  const { id = '' } = useParams();
  return isId(id) ? <Page id={id} /> : <NotFound />;
}
