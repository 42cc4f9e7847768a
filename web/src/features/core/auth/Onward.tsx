import { Navigate } from 'react-router';
import { type Access, useAccess } from '../../../shared/access/my-access';
import { Loaded } from '../../../shared/ui/states';
import { useNext } from './use-next';

function placeOfWork({ admin, businesses: [business] }: Access) {
  if (admin) return '/admin';
  return business ? `/w/${business.slug}` : '/';
}

/** After signing in: on to the page that was asked for, or else to where the person works. */
export function Onward() {
  const next = useNext();
  const access = useAccess();
  if (next !== '/') return <Navigate to={next} replace />;
  return <Loaded query={access}>{(data) => <Navigate to={placeOfWork(data)} replace />}</Loaded>;
}
