import { Group, Radio, type RadioGroupProps } from '@mantine/core';
import { defineTexts, useTexts } from '@/shared/i18n/texts';

const colors = {
  '#0f8a6d': { vi: 'Xanh ngọc', en: 'Jade' },
  '#d9480f': { vi: 'Cam', en: 'Orange' },
  '#3b5bdb': { vi: 'Xanh dương', en: 'Blue' },
  '#ae3ec9': { vi: 'Tím', en: 'Purple' },
  '#c2255c': { vi: 'Hồng', en: 'Pink' },
  '#1098ad': { vi: 'Xanh lơ', en: 'Cyan' },
  '#a67c00': { vi: 'Vàng', en: 'Gold' },
  '#5c940d': { vi: 'Xanh lá', en: 'Green' },
};
const names = defineTexts(colors);

export const swatches = Object.keys(colors) as (keyof typeof colors)[];

export function ColorChoice(props: Omit<RadioGroupProps, 'children'>) {
  const t = useTexts(names);
  return (
    <Radio.Group {...props}>
      <Group gap={8} mt={4}>
        {swatches.map((color) => (
          <Radio
            key={color}
            value={color}
            size="lg"
            aria-label={t(color)}
            styles={{ radio: { background: color, border: 0 } }}
          />
        ))}
      </Group>
    </Radio.Group>
  );
}
