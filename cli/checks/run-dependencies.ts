import { projectRoot } from '../project.ts';
import { findDependencyFaults } from './dependencies.ts';

const faults = findDependencyFaults(projectRoot);
console.log(faults.join('\n') || 'All dependencies point the right way.');
process.exitCode = faults.length > 0 ? 1 : 0;
