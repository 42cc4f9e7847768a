import { Button, Group, Stack, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Form, Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import type { FrontProps } from '@/shared/routing/manifest';
import { Section } from '@/shared/ui/Section';
import { cardsQuery, shopQuery } from './api';
import { Banners } from './Banners';
import { ProductCards } from './cards';
import { storeTexts } from './texts';

/** The shop's window on the business's page. With nothing to show, it is not there. */
export default function Front({ business }: FrontProps) {
  const t = useTexts(storeTexts);
  const { data: shop } = useQuery(shopQuery(business.slug));
  const { data: cards } = useQuery(cardsQuery(business.id, { size: 4 }));
  if (!shop || !cards?.total) return null;

  const home = `/shop/${shop.slug}`;
  return (
    <Section title={t('shop')}>
      <Stack style={{ '--card': '150px' }}>
        <Banners shop={shop} />
        <Form action={`${home}#products`}>
          <TextInput
            type="search"
            name="q"
            aria-label={t('search')}
            placeholder={t('search')}
            leftSection={<IconSearch size={16} />}
            radius="xl"
          />
        </Form>
        <ProductCards shop={shop} cards={cards.rows} />
        <Group gap="xs">
          <Button component={Link} to={home}>
            {t('visit')}
          </Button>
          {shop.categories.slice(0, 4).map(({ id, name }) => (
            <Button
              key={id}
              component={Link}
              to={`${home}?category=${id}#products`}
              variant="default"
            >
              {name}
            </Button>
          ))}
        </Group>
      </Stack>
    </Section>
  );
}
