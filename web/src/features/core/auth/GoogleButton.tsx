import { Button } from '@mantine/core';
import { IconBrandGoogleFilled } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { useWrite } from '@/shared/ui/use-write';
import { providersQuery, signInWithGoogle } from './api';
import { authTexts } from './texts';
import { useNext } from './use-next';

/** Shown only where the project has Google switched on. */
export function GoogleButton() {
  const t = useTexts(authTexts);
  const next = useNext();
  const { data: providers } = useQuery(providersQuery);
  const { mutate, isPending, error } = useWrite({ mutationFn: signInWithGoogle });
  if (!providers?.google) return null;
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconBrandGoogleFilled size={17} />}
        loading={isPending}
        onClick={() => mutate(next)}
      >
        {t('google')}
      </Button>
      <ErrorAlert error={error} />
    </>
  );
}
