import type { CheckboxGroupProps } from '@mantine/core';
import { Checkbox, SimpleGrid } from '@mantine/core';

interface Props extends Omit<CheckboxGroupProps, 'children'> {
  options: { id: string; name: string }[];
}

export function CheckList({ options, ...group }: Props) {
  if (options.length === 0) return null;
  return (
    <Checkbox.Group {...group}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="xs" my={6}>
        {options.map(({ id, name }) => (
          <Checkbox key={id} value={id} label={name} />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}
