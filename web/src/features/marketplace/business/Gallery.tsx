import { Image, UnstyledButton } from '@mantine/core';
import { lazy, Suspense, useState } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { pictureUrl } from '@/shared/uploads/buckets';
import type { PublicBusiness } from './api';
import classes from './Gallery.module.css';
import { businessTexts } from './texts';

const PhotoViewer = lazy(() => import('./PhotoViewer'));

export function Gallery({ photos }: { photos: PublicBusiness['gallery_photos'] }) {
  const t = useTexts(businessTexts);
  const [opened, setOpened] = useState<{ index: number; button: HTMLElement }>();
  function close() {
    opened?.button.focus();
    setOpened(undefined);
  }
  return (
    <div className={classes.mosaic}>
      {photos.slice(0, 3).map(({ id, path, caption }, index) => (
        <UnstyledButton
          key={id}
          aria-label={t('photo', { number: index + 1, total: photos.length })}
          onClick={({ currentTarget }) => setOpened({ index, button: currentTarget })}
        >
          <Image src={pictureUrl('business-gallery', path)} alt={caption ?? ''} h="100%" />
        </UnstyledButton>
      ))}
      <span className={classes.count}>{t('allPhotos', { count: photos.length })}</span>
      <Suspense>
        {opened && <PhotoViewer photos={photos} first={opened.index} onClose={close} />}
      </Suspense>
    </div>
  );
}
