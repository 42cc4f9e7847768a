import { z } from 'zod';

// Only shape and size are checked here. The database tidies and judges the values, for every caller.

export const line = (max: number) => z.string().trim().normalize().min(1).max(max);

export const email = z.string().trim().toLowerCase().pipe(z.email().max(254));
