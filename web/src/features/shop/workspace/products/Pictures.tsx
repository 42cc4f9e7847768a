import { Group, NativeSelect, Paper, Stack } from '@mantine/core';
import { IconStar } from '@tabler/icons-react';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { deleteAction } from '@/shared/list/record-actions';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { ChooseButton } from '@/shared/uploads/ChooseButton';
import { UploadList } from '@/shared/uploads/UploadList';
import { useUploads } from '@/shared/uploads/use-uploads';
import { Photo } from '../../Photo';
import { useShop } from '../use-shop';
import { addPicture, deletePicture, type Picture, type Product, updatePicture } from './api';
import { productTexts } from './texts';

const mostPictures = 8;

export function Pictures({ product }: { product: Product }) {
  const t = useTexts(productTexts);
  const { id, can } = useShop();
  const { uploads, send, isSending } = useUploads(
    { bucket: 'shop-pictures', folder: `${id}/products`, longestSide: 1200 },
    (path) => addPicture(product, path),
  );
  return (
    <Section title={t('pictures')} description={t('picturesHint')}>
      <Stack>
        <Group gap="sm">
          {product.pictures.map((picture, index) => (
            <PictureCard key={picture.id} product={product} picture={picture} number={index + 1} />
          ))}
          {can('shop.products.update') && product.pictures.length < mostPictures && (
            <ChooseButton multiple variant="default" loading={isSending} onChoose={send}>
              {t('addPictures')}
            </ChooseButton>
          )}
        </Group>
        <UploadList uploads={uploads} />
      </Stack>
    </Section>
  );
}

interface CardProps {
  product: Product;
  picture: Picture;
  number: number;
}

function PictureCard({ product: { pictures, variants }, picture, number }: CardProps) {
  const t = useTexts(productTexts);
  const canEdit = useShop().can('shop.products.update');
  const name = t('picture', { number });
  const { mutate: change } = useAction(
    (changes: Parameters<typeof updatePicture>[1]) => updatePicture(picture.id, changes),
    commonTexts.t('saved'),
  );
  const promote = {
    label: t('makeCover'),
    icon: IconStar,
    onClick: () => change({ position: (pictures[0]?.position ?? 0) - 1 }),
  };
  return (
    <Stack pos="relative" w={140} gap={6}>
      <Photo path={picture.path} alt={name} bdrs="md" />
      {canEdit && (
        <Paper pos="absolute" top={4} right={4} radius="md" lh={0}>
          <RowMenu
            name={name}
            actions={[number > 1 && promote, deleteAction(name, () => deletePicture(picture))]}
          />
        </Paper>
      )}
      {variants.length > 1 && (
        <NativeSelect
          aria-label={t('shows', { picture: name })}
          data={[
            { value: '', label: t('anyVariant') },
            ...variants.map(({ id, label, sku }) => ({ value: id, label: label ?? sku })),
          ]}
          value={picture.variant_id ?? ''}
          disabled={!canEdit}
          onChange={(event) => change({ variant_id: event.currentTarget.value || null })}
        />
      )}
    </Stack>
  );
}
