import { Box, type BoxProps } from '@mantine/core';
import { IconPhoto } from '@tabler/icons-react';
import { pictureUrl } from '../../shared/uploads/buckets';
import classes from './Photo.module.css';

interface Props extends BoxProps {
  path: string | null | undefined;
  /** Left out where the text beside it says the same. */
  alt?: string;
  ratio?: number;
}

/** A picture of the shop's, cropped to its frame, or a quiet stand-in for a missing one. */
export function Photo({ path, alt = '', ratio = 1, ...box }: Props) {
  return (
    <Box className={classes.frame} style={{ aspectRatio: ratio }} {...box}>
      {path ? (
        <img src={pictureUrl('shop-pictures', path)} alt={alt} loading="lazy" />
      ) : (
        <IconPhoto size="36%" stroke={1} aria-hidden />
      )}
    </Box>
  );
}
