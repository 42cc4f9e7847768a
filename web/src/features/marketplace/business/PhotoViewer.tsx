import { ActionIcon, Group, Image, Modal, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState } from 'react';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { pictureUrl } from '@/shared/uploads/buckets';
import type { PublicBusiness } from './api';
import { businessTexts } from './texts';

interface Props {
  photos: PublicBusiness['gallery_photos'];
  first: number;
  onClose: () => void;
}

export default function PhotoViewer({ photos, first, onClose }: Props) {
  const t = useTexts(businessTexts);
  const [index, setIndex] = useState(first);
  const turn = (by: number) => setIndex((index + by + photos.length) % photos.length);
  useHotkeys([
    ['ArrowLeft', () => turn(-1)],
    ['ArrowRight', () => turn(1)],
  ]);
  const photo = photos[index];
  return (
    <Modal
      opened
      onClose={onClose}
      size={1000}
      padding="md"
      title={t('photo', { number: index + 1, total: photos.length })}
      closeButtonProps={{ 'aria-label': commonTexts.t('close') }}
    >
      <Image
        src={pictureUrl('business-gallery', photo?.path)}
        alt={photo?.caption ?? ''}
        fit="contain"
        h="min(66dvh, 66vw)"
      />
      <Group wrap="nowrap" mt="sm">
        <ActionIcon
          variant="default"
          size="xl"
          radius="xl"
          aria-label={t('previousPhoto')}
          onClick={() => turn(-1)}
        >
          <IconChevronLeft />
        </ActionIcon>
        <Text flex={1} ta="center" aria-live="polite">
          {photo?.caption}
        </Text>
        <ActionIcon
          variant="default"
          size="xl"
          radius="xl"
          aria-label={t('nextPhoto')}
          onClick={() => turn(1)}
        >
          <IconChevronRight />
        </ActionIcon>
      </Group>
    </Modal>
  );
}
