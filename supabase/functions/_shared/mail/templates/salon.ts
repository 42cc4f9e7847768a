import type { Template } from '../letter.ts';

export const salonTemplates: Record<string, Template> = {};
