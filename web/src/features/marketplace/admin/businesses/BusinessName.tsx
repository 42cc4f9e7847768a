import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { usePermissions } from '@/shared/access/use-permissions';

/** Leads to the business's row, whose menu has its reviews, its status and its page. */
export function BusinessName({ name }: { name: string }) {
  if (!usePermissions().can('manage_all_businesses')) return name;
  return (
    <Anchor
      component={Link}
      to={`/admin/businesses?${new URLSearchParams({ q: name })}`}
      inherit
      underline="always"
    >
      {name}
    </Anchor>
  );
}
