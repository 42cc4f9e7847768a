import type { Template } from '../letter.ts';

export const restaurantTemplates: Record<string, Template> = {};
