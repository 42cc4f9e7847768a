import { Badge, SimpleGrid, Switch } from '@mantine/core';
import { z } from 'zod/mini';
import { DayInput } from '@/shared/dates/DayInput';
import { today } from '@/shared/dates/days';
import { dateTexts } from '@/shared/dates/texts';
import type { FormWith } from '@/shared/form/use-zod-form';
import { formatDay } from '@/shared/format/time';
import { defineTexts, useTexts } from '@/shared/i18n/texts';
import { useShop } from './use-shop';

// Vouchers and banners both have a switch, and optional first and last days.

export const scheduleTexts = defineTexts({
  days: { vi: 'Thời gian', en: 'Dates' },
  always: { vi: 'Không giới hạn', en: 'No limit' },
  from: { vi: 'Từ {{day}}', en: 'From {{day}}' },
  until: { vi: 'Đến {{day}}', en: 'Until {{day}}' },
  isActive: { vi: 'Đang bật', en: 'Switched on' },
  off: { vi: 'Đã tắt', en: 'Off' },
  upcoming: { vi: 'Sắp tới', en: 'Upcoming' },
  running: { vi: 'Đang chạy', en: 'Running' },
  ended: { vi: 'Đã kết thúc', en: 'Ended' },
  usedUp: { vi: 'Hết lượt', en: 'Used up' },
});

interface Schedule {
  is_active: boolean;
  starts_on: string | null;
  ends_on: string | null;
}

export const scheduleFields = {
  starts_on: z.nullable(z.string()),
  ends_on: z.nullable(z.string()),
  is_active: z.boolean(),
};

export const scheduleOf = (row?: Schedule): Schedule => ({
  starts_on: row?.starts_on ?? null,
  ends_on: row?.ends_on ?? null,
  is_active: row?.is_active ?? true,
});

export function ScheduleInputs({ form }: { form: FormWith<keyof Schedule> }) {
  const t = useTexts(dateTexts);
  const open = { clearable: true, placeholder: scheduleTexts.t('always') };
  const { value: isActive, ...active } = form.getInputProps('is_active');
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <DayInput label={t('from')} {...open} {...form.getInputProps('starts_on')} />
        <DayInput label={t('to')} {...open} {...form.getInputProps('ends_on')} />
      </SimpleGrid>
      <Switch label={scheduleTexts.t('isActive')} checked={isActive} {...active} />
    </>
  );
}

export function describeDays({ starts_on, ends_on }: Schedule) {
  const { t } = scheduleTexts;
  if (starts_on && ends_on) return `${formatDay(starts_on)} – ${formatDay(ends_on)}`;
  if (starts_on) return t('from', { day: formatDay(starts_on) });
  return ends_on ? t('until', { day: formatDay(ends_on) }) : t('always');
}

function stateOn(day: string, { is_active, starts_on, ends_on }: Schedule, isUsedUp?: boolean) {
  if (!is_active) return 'off';
  if (ends_on && ends_on < day) return 'ended';
  if (isUsedUp) return 'usedUp';
  return starts_on && day < starts_on ? 'upcoming' : 'running';
}

const colors: Partial<Record<string, string>> = { running: 'jade', upcoming: 'blue' };

export function ScheduleBadge({ of, isUsedUp }: { of: Schedule; isUsedUp?: boolean }) {
  const state = stateOn(today(useShop().time_zone), of, isUsedUp);
  return <Badge color={colors[state] ?? 'gray'}>{useTexts(scheduleTexts)(state)}</Badge>;
}
