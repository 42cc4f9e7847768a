import { Checkbox, Group, Radio, SimpleGrid } from '@mantine/core';
import { z } from 'zod/mini';
import { useTexts } from '@/shared/i18n/texts';
import { Loaded } from '@/shared/ui/states';
import { type AdminRole, adminRoles, roleTexts } from '../../roles';
import { useFlagNames } from '../flags';
import type { Presets } from './api';
import { adminsTexts } from './texts';

export const rightsSchema = z.object({
  role: z.enum(adminRoles),
  permissions: z.record(z.string(), z.boolean()),
});
type Rights = z.infer<typeof rightsSchema>;

interface Props {
  presets: Presets;
  value: Rights;
  onChange: (rights: Rights) => void;
}

/** A role, whose preset ticks the flags, and then each flag on its own. */
export function RightsInputs({ presets, value: { role, permissions }, onChange }: Props) {
  const t = useTexts(adminsTexts);
  const flagNames = useFlagNames();
  const chooseRole = (chosen: AdminRole) =>
    onChange({ role: chosen, permissions: presets[chosen] });
  return (
    <>
      <Radio.Group label={t('role')} description={t('roleHint')} value={role} onChange={chooseRole}>
        <Group my={6}>
          {adminRoles.map((option) => (
            <Radio key={option} value={option} label={roleTexts.t(option)} />
          ))}
        </Group>
      </Radio.Group>
      <Loaded query={flagNames}>
        {(flags) => (
          <Checkbox.Group
            label={t('rights')}
            value={Object.keys(permissions).filter((flag) => permissions[flag])}
            onChange={(held) =>
              onChange({
                role,
                permissions: Object.fromEntries(
                  flags.map(({ flag }) => [flag, held.includes(flag)]),
                ),
              })
            }
          >
            <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm" mt={6}>
              {flags.map(({ flag, name }) => (
                <Checkbox key={flag} value={flag} label={name} />
              ))}
            </SimpleGrid>
          </Checkbox.Group>
        )}
      </Loaded>
    </>
  );
}
