import { Box, type BoxProps, Image } from '@mantine/core';
import { pictureUrl } from '@/shared/uploads/buckets';
import classes from './Cover.module.css';
import { lookOf } from './looks';

const patterns = ['waves', 'coins', 'weave', 'rays'];

const hash = (text: string) =>
  [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 7);

interface Props extends BoxProps {
  category: string;
  /** Picks the pattern and shifts the hue, so that neighbours in a list differ. */
  seed: string;
  /** The first picture of its gallery. */
  path?: string | null;
}

/** A business's own picture, or else one drawn from its category. */
export function Cover({ category, seed, path, ...box }: Props) {
  if (path)
    return (
      <Image
        src={pictureUrl('business-gallery', path)}
        alt=""
        loading="lazy"
        bg="var(--tiem-line)"
        {...box}
      />
    );
  const { icon: CategoryIcon, hue } = lookOf(category);
  const variant = hash(seed);
  return (
    <Box
      aria-hidden
      className={classes.cover}
      mod={{ pattern: patterns[variant % patterns.length] }}
      style={{ '--hue': hue + (variant % 21) - 10 }}
      {...box}
    >
      <span className={classes.medallion}>
        <CategoryIcon size="56%" stroke={1.3} />
      </span>
    </Box>
  );
}
