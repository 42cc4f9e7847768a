import { Anchor, Group, Paper, Progress, Text } from '@mantine/core';
import { Link } from 'react-router';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { useAllowance } from './use-allowance';

const texts = defineTexts({
  photos: {
    vi: 'Đã dùng {{used}} trên {{max}} ảnh của gói {{name}}',
    en: '{{used}} of {{max}} photos in the {{name}} package',
  },
  posts: {
    vi: 'Tháng này đã đăng {{used}} trên {{max}} bài của gói {{name}}',
    en: '{{used}} of {{max}} posts this month in the {{name}} package',
  },
  'photos.none': {
    vi: 'Gói {{name}} không kèm ảnh',
    en: 'The {{name}} package includes no photos',
  },
  'posts.none': {
    vi: 'Gói {{name}} không kèm bài đăng',
    en: 'The {{name}} package includes no posts',
  },
  'photos.full': {
    vi: 'Hãy xoá bớt ảnh hoặc nâng gói để thêm ảnh mới.',
    en: 'To add more, delete some or choose a larger package.',
  },
  'posts.full': {
    vi: 'Bạn vẫn có thể lưu bản nháp và sửa các bài đã đăng.',
    en: 'You can still save drafts, and edit what is published.',
  },
  upgrade: { vi: 'Xem các gói', en: 'See the packages' },
});

export function Allowance({ of }: { of: 'photos' | 'posts' }) {
  const t = useTexts(texts);
  const { slug } = useWorkspace();
  const { can } = usePermissions();
  const allowance = useAllowance(of);
  if (!allowance) return null;
  const { used, max, name, isFull } = allowance;
  const summary = max === 0 ? t(`${of}.none`, { name }) : t(of, { used, max, name });
  return (
    <Paper withBorder p="md" mb="md">
      <Group justify="space-between" gap="xs" mb="xs">
        <Text size="sm" fw={500}>
          {summary}
        </Text>
        {can('manage_own_business') && (
          <Anchor component={Link} to={`/w/${slug}/membership`} size="sm" fw={600}>
            {t('upgrade')}
          </Anchor>
        )}
      </Group>
      <Progress
        value={isFull ? 100 : (100 * used) / max}
        color={isFull ? 'clay' : undefined}
        size="sm"
        aria-label={summary}
      />
      {isFull && (
        <Text size="sm" c="dimmed" mt="xs">
          {t(`${of}.full`)}
        </Text>
      )}
    </Paper>
  );
}
