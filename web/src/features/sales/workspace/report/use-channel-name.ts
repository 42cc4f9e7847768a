import { useQuery } from '@tanstack/react-query';
import { useLocale } from '@/shared/i18n/i18n';
import { channelsQuery } from './api';

export function useChannelName() {
  const locale = useLocale();
  const { data: channels } = useQuery(channelsQuery);
  return (key: string) =>
    channels?.find((channel) => channel.key === key)?.[`name_${locale}`] ?? '';
}
