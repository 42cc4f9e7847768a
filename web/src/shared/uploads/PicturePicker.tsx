import { Avatar, Button, Group, Stack, Text } from '@mantine/core';
import { initials } from '../format/text';
import { useTexts } from '../i18n/texts';
import { confirmAction } from '../ui/dialogs';
import { notifyDone } from '../ui/notify';
import { type Bucket, pictureUrl } from './buckets';
import { ChooseButton } from './ChooseButton';
import { uploadTexts } from './texts';
import { UploadList } from './UploadList';
import { removePicture } from './upload';
import { useUploads } from './use-uploads';

interface Props {
  bucket: Bucket;
  folder: string;
  prefix?: string;
  path: string | null;
  /** Whose picture it is. Their initials stand in for it. */
  name: string;
  /** Writes the path to its row. */
  save: (path: string | null) => Promise<unknown>;
}

/** One small picture, such as an avatar or a logo, which is saved as soon as it is chosen. */
export function PicturePicker({ bucket, folder, prefix, path, name, save }: Props) {
  const t = useTexts(uploadTexts);
  async function replace(next: string | null) {
    await save(next);
    await removePicture(bucket, path);
  }
  const { uploads, send, isSending } = useUploads(
    { bucket, folder, prefix, longestSide: 400 },
    (next) => replace(next).then(() => notifyDone(t('saved'))),
  );
  const remove = () =>
    confirmAction({
      title: t('remove'),
      message: t('remove.message'),
      destructive: true,
      action: () => replace(null),
      done: t('removed'),
    });

  return (
    <Stack gap="sm">
      <Group wrap="nowrap">
        <Avatar
          src={pictureUrl(bucket, path)}
          alt={name}
          size={84}
          color="clay"
          radius={bucket === 'business-logos' ? 'lg' : undefined}
        >
          {initials(name)}
        </Avatar>
        <div>
          <Group gap="xs">
            <ChooseButton variant="default" loading={isSending} onChoose={send}>
              {t(path ? 'change' : 'choose')}
            </ChooseButton>
            {path && (
              <Button variant="subtle" color="red" disabled={isSending} onClick={remove}>
                {t('remove')}
              </Button>
            )}
          </Group>
          <Text size="xs" c="dimmed" mt={6}>
            {t('hint')}
          </Text>
        </div>
      </Group>
      <UploadList uploads={uploads} />
    </Stack>
  );
}
