import { z } from 'zod';

export const amount = z.int().min(1).max(9_999_999_999);
