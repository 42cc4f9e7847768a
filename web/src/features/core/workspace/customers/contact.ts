import { formatPhone } from '@/shared/format/phone';
import type { CustomerFields } from './api';

export const contactOf = ({ phone, email }: CustomerFields) =>
  [phone && formatPhone(phone), email].filter(Boolean).join(' · ');
