import { Badge, Button, Group, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTrades } from '@/shared/catalogue/catalogue';
import { constant } from '@/shared/data/query-client';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { useLocale } from '@/shared/i18n/i18n';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { tradesAmong } from '@/shared/routing/trades';
import { confirmAction } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { useRoles } from '../roles/api';

const texts = defineTexts({
  title: { vi: 'Phân hệ', en: 'Modules' },
  lead: {
    vi: 'Bật những phân hệ hợp với tiệm. Mỗi phân hệ có nhân sự và số liệu riêng.',
    en: 'Switch on what suits your business. Each module has its own staff and records.',
  },
  on: { vi: 'Đang bật', en: 'On' },
  off: { vi: 'Đang tắt', en: 'Off' },
  roles: { vi: 'Vai trò có sẵn: {{roles}}', en: 'Comes with these roles: {{roles}}' },
  switchOn: { vi: 'Bật', en: 'Switch on' },
  begin: { vi: 'Bắt đầu', en: 'Get started' },
  switchOff: { vi: 'Tắt', en: 'Switch off' },
  switchedOn: { vi: 'Đã bật phân hệ', en: 'Module switched on' },
  switchedOff: { vi: 'Đã tắt phân hệ', en: 'Module switched off' },
  warning: {
    vi: 'Không ai, kể cả bạn, vào được phân hệ {{name}} khi nó đang tắt. Dữ liệu và nhân sự vẫn được giữ nguyên cho đến khi bạn bật lại.',
    en: 'While {{name}} is off, nobody can use it, not even you. Its records and staff are kept for when you switch it on again.',
  },
});

export default function ModulesPage() {
  const t = useTexts(texts);
  const trades = useTrades();
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {trades.options.map(({ value, label }) => (
          <ModuleCard key={value} module={value} name={label} />
        ))}
      </SimpleGrid>
    </>
  );
}

function ModuleCard({ module, name }: { module: string; name: string }) {
  const t = useTexts(texts);
  const { id, slug, modules } = useWorkspace();
  const presets = useRoles()
    .of(module)
    .filter((role) => role.is_preset);
  const locale = useLocale();
  const { data: about } = useQuery({
    queryKey: ['trade-about', module],
    queryFn: async () => (await tradesAmong([module])[0]?.firstSteps())?.default.about ?? null,
    ...constant,
  });
  const isOn = modules.includes(module);

  const set = (is_enabled: boolean) =>
    unwrap(supabase.rpc('set_module', { business_id: id, module, is_enabled }));
  const switchOn = useAction(() => set(true), t('switchedOn'));
  const switchOff = () =>
    confirmAction({
      title: t('switchOff'),
      message: t('warning', { name }),
      destructive: true,
      action: () => set(false),
      done: t('switchedOff'),
    });

  return (
    <Section title={name}>
      <Text mb="xs">{about?.[locale]}</Text>
      <Text size="sm" c="dimmed" mih={42}>
        {t('roles', { roles: presets.map((role) => role.label).join(', ') })}
      </Text>
      <Group justify="space-between" mt="md">
        <Badge color={isOn ? 'jade' : 'gray'}>{t(isOn ? 'on' : 'off')}</Badge>
        {isOn && switchOn.isSuccess && (
          <Button component={Link} to={`/w/${slug}`} ms="auto">
            {t('begin')}
          </Button>
        )}
        <Button
          variant={isOn ? 'default' : 'filled'}
          loading={switchOn.isPending}
          onClick={isOn ? switchOff : () => switchOn.mutate()}
        >
          {t(isOn ? 'switchOff' : 'switchOn')}
        </Button>
      </Group>
    </Section>
  );
}
