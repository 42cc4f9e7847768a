import { NativeSelect } from '@mantine/core';
import { IconMapPin } from '@tabler/icons-react';
import { useTexts } from '@/shared/i18n/texts';
import { restaurantTexts } from '../texts';

interface Props {
  branches: { id: string; name: string }[];
  value: string;
  onChange: (id: string) => void;
}

/** Absent where there is nothing to choose. */
export function BranchSelect({ branches, value, onChange }: Props) {
  const t = useTexts(restaurantTexts);
  if (branches.length < 2) return null;
  return (
    <NativeSelect
      aria-label={t('branch')}
      radius="xl"
      leftSection={<IconMapPin size={16} />}
      data={branches.map(({ id, name }) => ({ value: id, label: name }))}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
