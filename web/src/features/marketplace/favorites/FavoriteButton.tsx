import { ActionIcon, type BoxProps } from '@mantine/core';
import { IconHeart } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { withNext } from '@/shared/routing/next';
import { useUser } from '@/shared/session/session';
import { useWrite } from '@/shared/ui/use-write';
import { favoriteIdsQuery, setFavorite } from './api';
import { favoriteTexts } from './texts';

export function FavoriteButton({ id, name, ...box }: { id: string; name: string } & BoxProps) {
  const t = useTexts(favoriteTexts);
  const user = useUser();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const isSaved = useQuery(favoriteIdsQuery(user?.id)).data?.includes(id) ?? false;
  const change = useWrite({
    mutationFn: (wanted: boolean) => setFavorite(id, wanted),
    // A visitor has no use for toasts, so they stay out of the first load.
    onError: async (error) => (await import('@/shared/ui/notify')).notifyFailed(error),
  });
  const isFavorite = change.isPending ? change.variables : isSaved;

  function toggle() {
    if (!user) navigate(withNext('/sign-in', pathname + search));
    else if (!change.isPending) change.mutate(!isFavorite);
  }
  return (
    <ActionIcon
      variant="default"
      size={36}
      radius="xl"
      aria-label={t('toggle', { name })}
      aria-pressed={isFavorite}
      onClick={toggle}
      {...box}
    >
      <IconHeart
        size={19}
        color={isFavorite ? 'var(--mantine-color-red-6)' : undefined}
        fill={isFavorite ? 'var(--mantine-color-red-6)' : 'none'}
      />
    </ActionIcon>
  );
}
