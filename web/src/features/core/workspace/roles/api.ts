import { queryOptions, useQuery } from '@tanstack/react-query';
import { z } from 'zod/mini';
import type { Grants } from '@/shared/access/permissions';
import { useWorkspace } from '@/shared/access/use-permissions';
import { actOn } from '@/shared/data/act-on';
import { rpcOnce } from '@/shared/data/once';
import { readJson } from '@/shared/data/read-json';
import { gone } from '@/shared/data/rows';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { Constants } from '@/shared/database.types';
import { useLocale } from '@/shared/i18n/i18n';
import { live } from '@/shared/live/live';

type RoleRow = Omit<Role, 'label'> & { name: string; name_en: string | null };

const rolesQuery = (businessId: string | null) =>
  queryOptions({
    queryKey: ['roles', businessId],
    queryFn: () =>
      unwrap(
        supabase
          .from('role_list')
          .select<string, RoleRow>('id, module, name, name_en, is_preset, is_top, grants')
          .or(
            businessId ? `business_id.is.null,business_id.eq.${businessId}` : 'business_id.is.null',
          )
          .order('is_preset', { ascending: false })
          .order('is_top', { ascending: false })
          .order('name'),
      ),
    ...live('team'),
  });

export interface Role {
  id: string;
  module: string;
  label: string;
  is_preset: boolean;
  is_top: boolean;
  grants: Grants;
}

export const useRoles = () => useRolesOf(useWorkspace().id);

/** The presets, and those of the business's own roles that the reader may see. */
export function useRolesOf(businessId: string | null) {
  const locale = useLocale();
  const query = useQuery(rolesQuery(businessId));
  const all = (query.data ?? []).map(
    ({ name, name_en, ...role }): Role => ({
      ...role,
      label: (locale === 'en' && name_en) || name,
    }),
  );
  return {
    query,
    all,
    of: (module: string) => all.filter((role) => role.module === module),
    namesOf: (ids: string[]) =>
      all
        .filter(({ id }) => ids.includes(id))
        .map(({ label }) => label)
        .join(', '),
  };
}

const grantableSchema = z.object({
  role_ids: z.array(z.string()),
  permissions: z.record(z.string(), z.enum(Constants.public.Enums.scope)),
});
type Grantable = z.infer<typeof grantableSchema>;

/** What the reader may hand out, so that forms offer no more than the database will take. */
export function useGrantable(): Grantable {
  const business_id = useWorkspace().id;
  const { data } = useQuery({
    queryKey: ['grantable', business_id],
    queryFn: () => readJson(grantableSchema, supabase.rpc('grantable', { business_id })),
    ...live('team'),
  });
  return data ?? { role_ids: [], permissions: {} };
}

interface RoleFields {
  name: string;
  permissions: Grants;
}

interface Owner {
  business_id: string;
  module: string;
}

export const addRole = (owner: Owner, role: RoleFields) =>
  rpcOnce('save_role', { ...owner, ...role });

export const editRole = (owner: Owner, role_id: string, role: RoleFields, seen: RoleFields) =>
  unwrap(supabase.rpc('save_role', { ...owner, ...role, role_id, seen: { ...seen } }));

export async function readRole(id: string) {
  const role = await unwrap(
    supabase
      .from('role_list')
      .select<string, RoleFields>('name, permissions:grants')
      .eq('id', id)
      .maybeSingle(),
  );
  if (!role) throw await gone();
  return role;
}

export const deleteRole = (role_id: string) =>
  actOn('roles', role_id, supabase.rpc('delete_role', { role_id }));
