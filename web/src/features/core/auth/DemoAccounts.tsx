import { Button, Divider, Group, Text } from '@mantine/core';
import { useLocale } from '@/shared/i18n/i18n';
import { defineTexts, type Localized, useTexts } from '@/shared/i18n/texts';
import { ErrorAlert } from '@/shared/ui/ErrorAlert';
import { useWrite } from '@/shared/ui/use-write';
import { signInWithPassword } from './api';

const texts = defineTexts({
  title: { vi: 'Dùng thử với tài khoản mẫu', en: 'Try a demo account' },
});

interface Cast {
  order: number;
  name: Localized;
  personas: Record<string, Localized>;
}

// Not in the manifests, which a build for a real project contains.
const casts = Object.values(
  import.meta.glob<Cast>('../../*/demo-accounts.ts', { import: 'default', eager: true }),
).sort((a, b) => a.order - b.order);

const addressOf = (persona: string) => `${persona}@tiem.test`;

export default function DemoAccounts() {
  const t = useTexts(texts);
  const locale = useLocale();
  const { mutate, isPending, variables, error } = useWrite({
    mutationFn: (email: string) => signInWithPassword({ email, password: 'tiem-demo-2026' }),
  });
  return (
    <>
      <Divider label={t('title')} />
      <ErrorAlert error={error} />
      {casts.map(({ name, personas }) => (
        <Group key={name.en} role="group" aria-label={name[locale]} gap={6}>
          <Text size="xs" c="dimmed" w="100%">
            {name[locale]}
          </Text>
          {Object.entries(personas).map(([persona, label]) => (
            <Button
              key={persona}
              variant="light"
              color="clay"
              size="xs"
              px="xs"
              title={addressOf(persona)}
              loading={isPending && variables === addressOf(persona)}
              onClick={() => mutate(addressOf(persona))}
            >
              {label[locale]}
            </Button>
          ))}
        </Group>
      ))}
    </>
  );
}
