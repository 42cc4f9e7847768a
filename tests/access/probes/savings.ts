import { branchRow, tableProbes } from '../harness/fixtures.ts';
import type { Probe } from '../harness/scene.ts';
import { bookProbes } from './savings/books.ts';
import { termProbes } from './savings/terms.ts';
import { logProbes, teamProbes } from './shared-features.ts';

const { read: readEmployees, ...manageEmployees } = teamProbes('savings', 'savings.books.read');

export const savingsProbes: Record<string, Probe[]> = {
  ...bookProbes,
  ...termProbes,
  'savings.employees.read': [readEmployees],
  'savings.employees.manage': Object.values(manageEmployees),
  'savings.branches.read': [tableProbes({ table: 'branches', row: branchRow, change: {} }).read],
  'savings.audit.read': Object.values(logProbes('savings')),
};
