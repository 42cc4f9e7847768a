import { Alert, Progress, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { describeError } from '../errors/error-texts';
import { useTexts } from '../i18n/texts';
import { uploadTexts } from './texts';
import type { Upload } from './use-uploads';

export function UploadList({ uploads }: { uploads: Upload[] }) {
  const t = useTexts(uploadTexts);
  return uploads.map(({ key, name, percent, error }) =>
    error ? (
      <Alert key={key} color="red" title={name} icon={<IconAlertCircle />}>
        {describeError(error)}
      </Alert>
    ) : (
      <div key={key}>
        <Text size="sm" truncate mb={4}>
          {t('sending', { name })}
        </Text>
        <Progress value={percent} animated aria-label={t('sending', { name })} />
      </div>
    ),
  );
}
