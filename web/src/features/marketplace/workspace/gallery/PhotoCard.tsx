import { Badge, Group, Image, Paper, Text, TextInput } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { storedRow } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { type RowAction, RowMenu } from '@/shared/list/RowMenu';
import { deleteAction } from '@/shared/list/record-actions';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { pictureUrl } from '@/shared/uploads/buckets';
import { deletePhoto, type Photo } from './api';
import { galleryTexts } from './texts';

interface Props {
  photo: Photo;
  number: number;
  moves: (RowAction | false)[];
}

export function PhotoCard({ photo, number, moves }: Props) {
  const t = useTexts(galleryTexts);
  const name = photo.caption ?? t('photo', { number });
  return (
    <Paper component="li" withBorder style={{ overflow: 'hidden' }}>
      <Image src={pictureUrl('business-gallery', photo.path)} alt={name} h={190} loading="lazy" />
      <Group gap="xs" wrap="nowrap" py={6} pl="md" pr={6}>
        {number === 1 && <Badge>{t('cover')}</Badge>}
        <Text size="sm" flex={1} truncate c={photo.caption ? undefined : 'dimmed'}>
          {name}
        </Text>
        <RowMenu
          name={name}
          actions={[
            {
              label: t('editCaption'),
              icon: IconPencil,
              onClick: () => openDialog(t('editCaption'), <CaptionForm photo={photo} />),
            },
            ...moves,
            deleteAction(name, () => deletePhoto(photo)),
          ]}
        />
      </Group>
    </Paper>
  );
}

const typedCaption = (photo: Photo) => ({ caption: photo.caption ?? '' });

function CaptionForm({ photo }: { photo: Photo }) {
  const t = useTexts(galleryTexts);
  const form = useRecordForm({
    schema: z.object({ caption: field.optional(field.line(200)) }),
    initialValues: typedCaption(photo),
    stored: storedRow('gallery_photos', photo.id, typedCaption),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form form={form} onCancel={closeDialog}>
      <TextInput label={t('caption')} data-autofocus {...form.getInputProps('caption')} />
    </Form>
  );
}
