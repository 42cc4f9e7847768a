import { vi } from 'vitest';

// Test files share a process, so that packages load once. Our own modules, which hold state such as
// the language, start afresh for each file.
vi.resetModules();
