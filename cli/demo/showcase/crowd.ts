import { randomUUID } from 'node:crypto';
import { now } from '../../clock.ts';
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

export const dateDaysAgo = (days: number) => new Date(now() - days * 86_400_000);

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
  // Supabase Auth looks accounts up by this column, which Lite's table lacks.
  const [hasInstance] = await sql`
    select from pg_attribute where attrelid = 'auth.users'::regclass and attname = 'instance_id'`;
  // Its table has no default for the others, and it cannot read an account with a null in them.
  const users = crowd.map(({ id, name, joinedDaysAgo }, index) => ({
    ...(hasInstance && { instance_id: '00000000-0000-0000-0000-000000000000' }),
    id,
    aud: 'authenticated',
    role: 'authenticated',
    email: `customer-${index + 1}@tiem.test`,
    raw_app_meta_data: sql.json({ provider: 'email', providers: ['email'] }),
    raw_user_meta_data: sql.json({ full_name: name }),
    confirmation_token: '',
    recovery_token: '',
    email_change: '',
    email_change_token_new: '',
    created_at: dateDaysAgo(joinedDaysAgo),
    updated_at: dateDaysAgo(joinedDaysAgo),
  }));
  await sql`insert into auth.users ${sql(users)}`;
  await sql`
    update public.profiles p set created_at = u.created_at from auth.users u
    where u.id = p.id and u.id in ${sql(crowd.map(({ id }) => id))}`;
  return crowd;
}
