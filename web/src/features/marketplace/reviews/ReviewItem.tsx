import { Avatar, Box, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { initials } from '@/shared/format/text';
import { formatDate } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { pictureUrl } from '@/shared/uploads/buckets';
import type { Review } from './api';
import { Stars } from './stars';
import { reviewTexts } from './texts';

interface Props {
  review: Review;
  timeZone?: string;
  /** In place of the author's name. */
  heading?: ReactNode;
  action?: ReactNode;
}

export function ReviewItem({ review, timeZone, heading, action }: Props) {
  const t = useTexts(reviewTexts);
  const author = review.author_name ?? t('customer');
  return (
    <Stack component="li" gap="xs">
      <Group gap="sm" wrap="nowrap">
        <Avatar
          src={pictureUrl('avatars', review.author_avatar_path)}
          alt=""
          name={author}
          color="initials"
          allowedInitialsColors={['jade', 'clay', 'red', 'yellow', 'blue']}
          size={42}
        >
          {initials(author)}
        </Avatar>
        <Box flex={1} miw={0}>
          <Text fw={600}>{heading ?? author}</Text>
          <Group gap="xs">
            <Stars count={review.stars} />
            <Text size="xs" c="dimmed">
              {formatDate(review.created_at, timeZone)}
            </Text>
          </Group>
        </Box>
        {action}
      </Group>
      {review.is_hidden && (
        <Text size="sm" c="var(--mantine-color-error)">
          {t('hidden')}
        </Text>
      )}
      {review.body && <Text style={{ whiteSpace: 'pre-line' }}>{review.body}</Text>}
      {review.reply && (
        <Box bg="var(--tiem-page)" bdrs="md" p="sm" ml="md">
          <Text size="sm" fw={600}>
            {t('reply')}
          </Text>
          <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
            {review.reply}
          </Text>
        </Box>
      )}
    </Stack>
  );
}
