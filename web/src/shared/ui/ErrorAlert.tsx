import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { describeError } from '../errors/error-texts';
import { useLocale } from '../i18n/i18n';

export function ErrorAlert({ error }: { error: unknown }) {
  useLocale();
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle />}>
      {describeError(error)}
    </Alert>
  );
}
