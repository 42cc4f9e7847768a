import { Group, ThemeIcon } from '@mantine/core';
import { IconArrowBackUp, IconTruckDelivery, IconWallet } from '@tabler/icons-react';
import { formatMoney } from '@/shared/format/money';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { methodNames } from '../names';
import type { ShopProps } from './api';
import { storeTexts } from './texts';

/** What a buyer wants to know first, from the shop's settings. Its parent lays them out. */
export function Terms({ shop }: ShopProps) {
  const t = useTexts(storeTexts);
  const locale = useLocale();
  const { shipping_fee, local_shipping_fee, free_shipping_from, return_days, methods } = shop;
  const cheaper = [
    local_shipping_fee !== null && t('shipsLocally', { fee: formatMoney(local_shipping_fee) }),
    free_shipping_from !== null && t('shipsFreeFrom', { sum: formatMoney(free_shipping_from) }),
  ];
  const terms = [
    {
      icon: IconTruckDelivery,
      title: shipping_fee ? t('shipsFor', { fee: formatMoney(shipping_fee) }) : t('shipsFree'),
      detail: cheaper.filter(Boolean).join(' · '),
    },
    methods.length > 0 && {
      icon: IconWallet,
      title: t('pay'),
      detail: methods.map((method) => methodNames[method][locale]).join(' · '),
    },
    return_days > 0 && {
      icon: IconArrowBackUp,
      title: t('returns', { count: return_days }),
      detail: t('returnsHint'),
    },
  ];
  return terms
    .filter((term) => term !== false)
    .map(({ icon: TermIcon, ...words }) => (
      <Group key={words.title} wrap="nowrap" gap="sm">
        <ThemeIcon size={40} radius="xl" variant="light">
          <TermIcon size={21} stroke={1.6} />
        </ThemeIcon>
        <TitleCell {...words} />
      </Group>
    ));
}
