import { useQuery } from '@tanstack/react-query';
import { useLocale } from '../i18n/i18n';
import { Effects } from '../ui/Effects';
import { ErrorAlert } from '../ui/ErrorAlert';
import { deletionEffects } from './effects';

/** For a deletion that is confirmed in a form, and not by `confirmAction`. */
export function DeletionEffects({ of }: { of: Parameters<typeof deletionEffects> }) {
  const { data = [], error } = useQuery({
    queryKey: ['deletion-effects', ...of, useLocale()],
    queryFn: deletionEffects(...of),
    gcTime: 0,
  });
  return error ? <ErrorAlert error={error} /> : <Effects effects={data} />;
}
