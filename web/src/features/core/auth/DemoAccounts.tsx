import { Button, Divider, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { defineTexts, useTexts } from '../../../shared/i18n/texts';
import { ErrorAlert } from '../../../shared/ui/ErrorAlert';
import { signInWithPassword } from './api';

const texts = defineTexts('demo', {
  title: { vi: 'Dùng thử với tài khoản mẫu', en: 'Try a demo account' },
  marketplace: { vi: 'Nền tảng', en: 'Marketplace' },
  salon: { vi: 'Salon', en: 'Salon' },
  restaurant: { vi: 'Nhà hàng', en: 'Restaurant' },
  shop: { vi: 'Cửa hàng', en: 'Shop' },
  savings: { vi: 'Quỹ tiết kiệm', en: 'Savings desk' },
  user: { vi: 'Khách', en: 'Customer' },
  owner: { vi: 'Chủ tiệm', en: 'Owner' },
  admin: { vi: 'Quản trị', en: 'Admin' },
  moderator: { vi: 'Kiểm duyệt', en: 'Moderator' },
  editor: { vi: 'Biên tập', en: 'Editor' },
  manager: { vi: 'Quản lý', en: 'Manager' },
  staff: { vi: 'Nhân viên', en: 'Staff' },
  kitchen: { vi: 'Bếp', en: 'Kitchen' },
  cashier: { vi: 'Thu ngân', en: 'Cashier' },
  teller: { vi: 'Giao dịch viên', en: 'Teller' },
  accountant: { vi: 'Kế toán', en: 'Accountant' },
});

const personas = [
  ['marketplace', ['user', 'owner', 'admin', 'moderator', 'editor']],
  ['salon', ['owner', 'staff']],
  ['restaurant', ['admin', 'manager', 'staff', 'kitchen', 'cashier']],
  ['shop', ['admin', 'staff']],
  ['savings', ['admin', 'teller', 'accountant']],
] as const;

const addressOf = (module: string, role: string) =>
  `${module === 'marketplace' ? role : `${module}-${role}`}@tiem.test`;

export default function DemoAccounts() {
  const t = useTexts(texts);
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: (email: string) => signInWithPassword({ email, password: 'tiem-demo-2026' }),
  });
  return (
    <>
      <Divider label={t('title')} />
      <ErrorAlert error={error} />
      {personas.map(([module, roles]) => (
        <Group key={module} role="group" aria-label={t(module)} gap={6}>
          <Text size="xs" c="dimmed" w="100%">
            {t(module)}
          </Text>
          {roles.map((role) => (
            <Button
              key={role}
              variant="light"
              color="clay"
              size="xs"
              px="xs"
              title={addressOf(module, role)}
              loading={isPending && variables === addressOf(module, role)}
              onClick={() => mutate(addressOf(module, role))}
            >
              {t(role)}
            </Button>
          ))}
        </Group>
      ))}
    </>
  );
}
