import { Center, Image } from '@mantine/core';
import { IconBowlChopsticks } from '@tabler/icons-react';
import { pictureUrl } from '@/shared/uploads/buckets';

interface Props {
  path: string | null;
  w: number | string;
  h: number;
  radius?: 'md' | 0;
}

/** Beside the dish's name, and so without a text of its own. */
export function DishPicture({ path, radius = 'md', ...size }: Props) {
  const src = pictureUrl('restaurant-dishes', path);
  return src ? (
    <Image src={src} alt="" loading="lazy" radius={radius} flex="none" {...size} />
  ) : (
    <Center bg="var(--mantine-color-clay-light)" c="clay.5" bdrs={radius} flex="none" {...size}>
      <IconBowlChopsticks size={Math.min(36, size.h / 2)} stroke={1.3} />
    </Center>
  );
}
