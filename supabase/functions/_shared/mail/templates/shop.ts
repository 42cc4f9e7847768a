import type { Template } from '../letter.ts';

export const shopTemplates: Record<string, Template> = {};
