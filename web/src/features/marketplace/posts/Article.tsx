import { Container, Divider, Text, Title } from '@mantine/core';
import { LazyMarkdown } from '@/shared/markdown/LazyMarkdown';
import { BackLink } from '@/shared/ui/BackLink';
import { usePageTitle } from '@/shared/ui/use-page-title';

interface Props {
  title: string;
  summary?: string | null;
  body: string;
  byline?: string | null;
  back?: { to: string; label: string };
}

const withoutMarks = (markdown: string) => markdown.replace(/\]\(.*?\)|[#*_>`[]/g, '');

export function Article({ title, summary, body, byline, back }: Props) {
  usePageTitle(title, summary ?? withoutMarks(body.slice(0, 500)));
  return (
    <Container component="article" size={740} pt={{ base: 'lg', sm: 48 }} pb={64}>
      {back && <BackLink to={back.to}>{back.label}</BackLink>}
      <Title fz={{ base: 28, sm: 38 }} lh={1.25}>
        {title}
      </Title>
      {byline && (
        <Text size="sm" c="dimmed" mt="xs">
          {byline}
        </Text>
      )}
      {summary && (
        <Text size="lg" mt="md">
          {summary}
        </Text>
      )}
      <Divider my="lg" />
      <LazyMarkdown>{body}</LazyMarkdown>
    </Container>
  );
}
