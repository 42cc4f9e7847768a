import { Checkbox, type CheckboxGroupProps, SimpleGrid, Stack, Text } from '@mantine/core';
import { useModules } from '../../rights/catalogue';
import { useGrantable, useRoles } from './api';

type Props = Omit<CheckboxGroupProps, 'children'> & { modules: string[] };

/** Roles to tick. One that the reader may not give can still be taken away. */
export function RolesInput({ modules, ...group }: Props) {
  const roles = useRoles();
  const { nameOf } = useModules();
  const { role_ids: grantable } = useGrantable();
  return (
    <Checkbox.Group {...group}>
      <Stack gap="sm" mt={4} mb={4}>
        {modules.map((module) => (
          <div key={module}>
            {modules.length > 1 && (
              <Text size="xs" fw={600} c="dimmed" mb={6}>
                {nameOf(module)}
              </Text>
            )}
            <SimpleGrid cols={2} spacing="xs">
              {roles.of(module).map(({ id, label }) => (
                <Checkbox
                  key={id}
                  value={id}
                  label={label}
                  disabled={!grantable.includes(id) && !group.value?.includes(id)}
                />
              ))}
            </SimpleGrid>
          </div>
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
