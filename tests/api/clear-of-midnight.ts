import { beforeEach } from 'vitest';
import { keepClearOfMidnight } from '../support/midnight.ts';

beforeEach(({ task }) => keepClearOfMidnight(Math.min(task.timeout, 100_000)));
