import { Paper, SimpleGrid, Text, Title } from '@mantine/core';
import { Link } from 'react-router';
import { formatDate } from '@/shared/format/time';
import surface from '@/shared/ui/surface.module.css';
import type { Teaser } from './api';

export function PostGrid({ posts, columns = 3 }: { posts: Teaser[]; columns?: number }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: columns }}>
      {posts.map(({ to, title, summary, author, published_at }) => (
        <Paper key={to} component={Link} to={to} withBorder p="lg" className={surface.link}>
          <Text size="xs" c="dimmed" truncate>
            <Text span inherit fw={600} c="var(--mantine-color-anchor)">
              {author}
            </Text>
            {published_at && ` · ${formatDate(published_at)}`}
          </Text>
          <Title order={3} lineClamp={2} my={6}>
            {title}
          </Title>
          <Text size="sm" c="dimmed" lineClamp={3}>
            {summary}
          </Text>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
