import { randomUUID } from 'node:crypto';
import { nth } from '../nth.ts';
import type { Stage } from '../stage.ts';

const families = [
  'Nguyễn',
  'Trần',
  'Lê',
  'Phạm',
  'Huỳnh',
  'Võ',
  'Đặng',
  'Bùi',
  'Đỗ',
  'Ngô',
  'Dương',
];
const givenNames = [
  'Thu Hà',
  'Minh Khang',
  'Bảo Ngọc',
  'Hải Yến',
  'Đức Thịnh',
  'Thanh Trúc',
  'Gia Bảo',
  'Mỹ Linh',
  'Quốc Việt',
  'Kim Oanh',
  'Tường Vy',
  'Anh Thư',
  'Hoàng Phúc',
];

export const madeUpName = (index: number) => `${nth(families, index)} ${nth(givenNames, index)}`;

export const dateDaysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);

export interface Passerby {
  id: string;
  name: string;
  joinedDaysAgo: number;
}

/** Customers who signed up over three months. They have no password, so nobody can sign in as one. */
export async function signUpCrowd({ sql }: Stage): Promise<Passerby[]> {
  const crowd = Array.from({ length: 80 }, (_, index) => ({
    id: randomUUID(),
    name: madeUpName(index),
    joinedDaysAgo: 1 + ((index * index * 7 + index) % 89),
  }));
  // Supabase Auth cannot list an account whose tokens are null.
  const users = crowd.map(({ id, name }, index) => ({
    id,
    email: `customer-${index + 1}@tiem.test`,
    raw_user_meta_data: sql.json({ full_name: name }),
    confirmation_token: '',
    recovery_token: '',
    email_change: '',
    email_change_token_new: '',
  }));
  await sql`insert into auth.users ${sql(users)}`;
  for (const { id, joinedDaysAgo } of crowd)
    await sql`update public.profiles set created_at = ${dateDaysAgo(joinedDaysAgo)} where id = ${id}`;
  return crowd;
}
