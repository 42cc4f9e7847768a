import { Button, type ButtonProps } from '@mantine/core';
import { Link } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { useAction } from '@/shared/ui/use-action';
import { endSession } from './api';
import { supportSessionTexts } from './texts';

type Props = ButtonProps & { sessionId: string };

export function EndSessionButton({ sessionId, ...props }: Props) {
  const t = useTexts(supportSessionTexts);
  const end = useAction(() => endSession(sessionId), t('ended'));
  return (
    <Button size="xs" loading={end.isPending} onClick={() => end.mutate()} {...props}>
      {t('end')}
    </Button>
  );
}

export function SessionChangesButton({ sessionId }: Props) {
  const t = useTexts(supportSessionTexts);
  const { slug } = useWorkspace();
  return (
    <Button
      component={Link}
      to={`/w/${slug}/audit?session=${sessionId}`}
      size="xs"
      variant="default"
    >
      {t('changes')}
    </Button>
  );
}
