import { Group, SimpleGrid, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { use } from 'react';
import { useAccess } from '@/shared/access/my-access';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { MenuContext } from '@/shared/routing/menu';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Shortcuts } from '@/shared/ui/Shortcuts';
import { Loaded } from '@/shared/ui/states';
import { roleTexts } from '../../roles';
import { useFlagNames } from '../flags';

const texts = defineTexts({
  title: { vi: 'Tổng quan', en: 'Overview' },
  role: { vi: 'Vai trò của bạn: {{role}}', en: 'Your role: {{role}}' },
  rights: { vi: 'Quyền của bạn', en: 'Your rights' },
  rightsHint: {
    vi: 'Menu đi theo các quyền này. Chỉ một quản trị viên khác mới thay đổi được chúng.',
    en: 'The menu follows these rights. Only another Admin can change them.',
  },
  noSection: {
    vi: 'Hiện chưa có mục nào trong trang quản trị dùng đến quyền của bạn. Nếu cần thêm quyền, hãy hỏi một quản trị viên.',
    en: 'No section of this panel uses your rights at present. If you need more, ask an Admin.',
  },
});

export default function AdminOverviewPage() {
  const t = useTexts(texts);
  const admin = useAccess().data?.admin;
  const flagNames = useFlagNames();
  const sections = use(MenuContext).filter((link) => !link.isFirstPage);
  if (!admin) return null;
  return (
    <>
      <PageHeader title={t('title')} description={t('role', { role: roleTexts.t(admin.role) })} />
      <Stack gap="lg">
        <Shortcuts links={sections} />
        <Section title={t('rights')} description={t(sections.length ? 'rightsHint' : 'noSection')}>
          <Loaded query={flagNames}>
            {(flags) => (
              <SimpleGrid component="ul" cols={{ base: 1, md: 2 }} spacing="sm" p={0} m={0}>
                {flags
                  .filter(({ flag }) => admin.permissions[flag])
                  .map(({ flag, name }) => (
                    <Group component="li" key={flag} gap="sm" wrap="nowrap">
                      <ThemeIcon size="sm" radius="xl" variant="light">
                        <IconCheck size={14} />
                      </ThemeIcon>
                      <Text size="sm">{name}</Text>
                    </Group>
                  ))}
              </SimpleGrid>
            )}
          </Loaded>
        </Section>
      </Stack>
    </>
  );
}
