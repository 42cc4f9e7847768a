import { useRouteError } from 'react-router';
import { AppError } from '../../shared/errors/app-error';
import { Failed } from '../../shared/ui/states';

/** A page that threw, or whose code did not arrive. A reload also picks up a new release. */
export function Crash() {
  const error = useRouteError();
  return (
    <Failed
      error={navigator.onLine ? error : new AppError('offline')}
      onRetry={() => window.location.reload()}
    />
  );
}
