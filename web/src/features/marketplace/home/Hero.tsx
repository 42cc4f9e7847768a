import { Box, Container, Text, Title } from '@mantine/core';
import { createSearchParams, useNavigate } from 'react-router';
import { Awning } from '@/shared/ui/Awning';
import { SearchBar } from '../search/SearchBar';
import type { Words } from './api';

export function Hero({ title, subtitle }: Words) {
  const navigate = useNavigate();
  function search(terms: Record<string, string>) {
    const given = Object.entries(terms).filter(([, value]) => value !== '');
    navigate(`/search?${createSearchParams(given)}`);
  }
  return (
    <Box bg="linear-gradient(var(--tiem-warm), var(--tiem-page))">
      <Awning />
      <Container size={820} pt={{ base: 32, sm: 72 }} pb={{ sm: 'md' }}>
        <Title ta="center" fz={{ base: 32, sm: 54 }} lh={1.2} lts="-0.02em" textWrap="balance">
          {title}
        </Title>
        <Text ta="center" c="dimmed" fz={{ base: 'md', sm: 'lg' }} mt="md" mb="xl">
          {subtitle}
        </Text>
        <SearchBar terms={{ q: '', province: '' }} onSearch={search} />
      </Container>
    </Box>
  );
}
