import { deleteRow, insertOnce } from '@/shared/data/rows';
import type { TablesInsert } from '@/shared/database.types';
import type { Review } from './api';

// Apart from api.ts, which is in the first load of a business's page.

// A trigger fills in the author, which the generated type cannot know.
export const createReview = (business_id: string, opinion: Pick<Review, 'stars' | 'body'>) =>
  insertOnce('reviews', { business_id, ...opinion } as TablesInsert<'reviews'>);

export const deleteReview = (id: string) => deleteRow('reviews', id);
