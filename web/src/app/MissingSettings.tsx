import { Code, Container, Stack, Text, Title } from '@mantine/core';
import { defineTexts, useTexts } from '../shared/i18n/texts';
import { Logo } from '../shared/ui/Logo';

const texts = defineTexts({
  title: { vi: 'Chưa kết nối với Supabase', en: 'Not connected to Supabase yet' },
  remedy: {
    vi: 'Đặt hai biến môi trường dưới đây rồi chạy hoặc build lại. Để dùng thử trên máy, chỉ cần chạy “npm start”.',
    en: 'Set these two environment variables, then start or build the app again. To try it on this computer, “npm start” does it for you.',
  },
});

export default function MissingSettings() {
  const t = useTexts(texts);
  return (
    <Container size="xs" py={80} component="main">
      <Stack>
        <Logo />
        <Title>{t('title')}</Title>
        <Text>{t('remedy')}</Text>
        <Code block>
          {'VITE_SUPABASE_URL=https://<project>.supabase.co\n'}
          {'VITE_SUPABASE_PUBLISHABLE_KEY=sb_publishable_…'}
        </Code>
      </Stack>
    </Container>
  );
}
