import { Button, Group, Image } from '@mantine/core';
import { useEffect, useState } from 'react';
import { z } from 'zod/mini';
import { useTexts } from '@/shared/i18n/texts';
import { ChooseButton } from '@/shared/uploads/ChooseButton';
import { uploadTexts } from '@/shared/uploads/texts';
import { uploadPicture } from '@/shared/uploads/upload';
import { Photo } from '../../Photo';
import { contentTexts } from './texts';

// A picture that is part of a form: it is uploaded when the form is saved, so that cancelling leaves no file.

/** The stored path, or a file that was just chosen. */
export type Picture = string | File | null;

export const pictureField = z.custom<Picture>();

export const saveWithPicture = (
  picture: Picture,
  folder: string,
  save: (path: string | null) => Promise<unknown>,
): Promise<unknown> =>
  picture instanceof File
    ? uploadPicture(picture, { bucket: 'shop-pictures', folder, longestSide: 1400 }, save, () => {})
    : save(picture);

function usePreview(picture: Picture) {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!(picture instanceof File)) return setUrl(undefined);
    const made = URL.createObjectURL(picture);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [picture]);
  return url;
}

function Preview({ picture }: { picture: Picture }) {
  const url = usePreview(picture);
  return picture instanceof File ? (
    <Image src={url} alt={picture.name} w={160} h={96} radius="md" />
  ) : (
    <Photo path={picture} w={160} ratio={5 / 3} bdrs="md" />
  );
}

export const pictureView = () => ({
  label: contentTexts.t('picture'),
  show: (picture: Picture) => <Preview picture={picture} />,
});

export function PictureInput({
  value,
  onChange,
}: {
  value: Picture;
  onChange: (next: Picture) => void;
}) {
  const t = useTexts(uploadTexts);
  return (
    <Group gap="sm">
      <Preview picture={value} />
      <ChooseButton variant="default" loading={false} onChoose={([file]) => onChange(file ?? null)}>
        {t(value ? 'change' : 'choose')}
      </ChooseButton>
      {value && (
        <Button variant="subtle" color="red" onClick={() => onChange(null)}>
          {t('remove')}
        </Button>
      )}
    </Group>
  );
}
