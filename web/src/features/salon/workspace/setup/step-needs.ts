import type { Permission } from '@/shared/database.types';

/** Running the wizard gives none of what its forms change. */
export const stepNeeds = {
  profile: 'manage_own_business',
  hours: 'manage_own_business',
  services: 'salon.services.manage',
  staff: 'salon.staff.manage',
  payments: 'salon.payments.configure',
  launch: 'salon.settings.update',
} satisfies Record<string, Permission>;
