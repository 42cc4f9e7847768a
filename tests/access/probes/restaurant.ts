import type { Probe } from '../harness/scene.ts';
import { backOfficeProbes } from './restaurant/back-office.ts';
import { menuProbes } from './restaurant/menu.ts';
import { serviceProbes } from './restaurant/service.ts';
import { customerProbes, teamProbes } from './shared-features.ts';

const { read: readStaff, ...manageStaff } = teamProbes('restaurant', 'restaurant.staff.read');
const { read: readCustomers, ...manageCustomers } = customerProbes('restaurant');

export const restaurantProbes: Record<string, Probe[]> = {
  ...serviceProbes,
  ...menuProbes,
  ...backOfficeProbes,
  'restaurant.staff.read': [readStaff],
  'restaurant.staff.manage': Object.values(manageStaff),
  'restaurant.customers.read': [readCustomers],
  'restaurant.customers.manage': Object.values(manageCustomers),
};
