import { type BoxProps, Image } from '@mantine/core';
import { pictureUrl } from '@/shared/uploads/buckets';

export function BusinessLogo({
  path,
  size,
  ...box
}: { path?: string | null; size: number } & BoxProps) {
  if (!path) return null;
  return (
    <Image
      src={pictureUrl('business-logos', path)}
      alt=""
      loading="lazy"
      w={size}
      h={size}
      flex="none"
      bdrs={size / 4}
      bd="3px solid var(--mantine-color-body)"
      {...box}
    />
  );
}
