import { Avatar, Box, Button, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { initials } from '@/shared/format/text';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { pictureUrl } from '@/shared/uploads/buckets';
import { runningDealsQuery } from '../deals/api';
import { DealSummary } from '../deals/DealSummary';
import { businessBlogQuery } from '../posts/api';
import { PostGrid } from '../posts/PostGrid';
import type { PublicBusiness } from './api';
import { bookingPathOf } from './api';
import { PriceList } from './PriceList';
import { businessTexts } from './texts';

export function Deals({ businessId }: { businessId: string }) {
  const t = useTexts(businessTexts);
  const { data: deals } = useQuery(runningDealsQuery(businessId));
  if (!deals?.length) return null;
  return (
    <Section title={t('deals')}>
      <Stack>
        {deals.map((deal) => (
          <DealSummary key={deal.id} deal={deal} detail={deal.description} />
        ))}
      </Stack>
    </Section>
  );
}

export function ServicesByCategory({ business }: { business: PublicBusiness }) {
  const t = useTexts(businessTexts);
  const categories = business.services
    .flatMap(({ category }) => category ?? [])
    .sort((a, b) => a.position - b.position);
  if (categories.length === 0)
    return <PriceList services={business.services} bookAt={bookingPathOf(business)} />;

  const groups = [...new Set(categories.map(({ name }) => name)), undefined]
    .map((name) => ({
      name,
      services: business.services.filter(({ category }) => category?.name === name),
    }))
    .filter(({ services }) => services.length > 0);
  return (
    <Stack gap="xl">
      {groups.map(({ name, services }) => (
        <div key={name ?? ''}>
          <Title order={3} fz="sm" tt="uppercase" lts={0.5} c="var(--mantine-color-anchor)" mb="sm">
            {name ?? t('otherServices')}
          </Title>
          <PriceList services={services} bookAt={bookingPathOf(business)} />
        </div>
      ))}
    </Stack>
  );
}

export function Team({ members }: { members: PublicBusiness['team_members'] }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="lg">
      {members.map(({ id, name, title, bio, photo_path }) => (
        <Group key={id} wrap="nowrap" align="flex-start">
          <Avatar src={pictureUrl('business-gallery', photo_path)} alt="" size={64} color="clay">
            {initials(name)}
          </Avatar>
          <Box miw={0}>
            <Text fw={600}>{name}</Text>
            <Text size="sm">{title}</Text>
            <Text size="sm" c="dimmed" style={{ whiteSpace: 'pre-line' }}>
              {bio}
            </Text>
          </Box>
        </Group>
      ))}
    </SimpleGrid>
  );
}

export function LatestPosts({ slug }: { slug: string }) {
  const t = useTexts(businessTexts);
  const { data: posts } = useQuery(businessBlogQuery(slug, 1, 4));
  if (!posts?.total) return null;
  return (
    <Section title={t('posts')}>
      <PostGrid posts={posts.rows} columns={2} />
      {posts.total > posts.rows.length && (
        <Button component={Link} to="posts" variant="default" mt="md">
          {t('allPosts', { count: posts.total })}
        </Button>
      )}
    </Section>
  );
}
