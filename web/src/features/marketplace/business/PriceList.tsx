import { Box, Group, Text } from '@mantine/core';
import { formatMoney } from '../../../shared/format/money';
import { formatDuration } from '../../../shared/format/time';
import { useLocale } from '../../../shared/i18n/i18n';
import { useTexts } from '../../../shared/i18n/texts';
import surface from '../../../shared/ui/surface.module.css';
import type { PublicBusiness } from './api';
import { businessTexts } from './texts';

export function PriceList({ services }: Pick<PublicBusiness, 'services'>) {
  const t = useTexts(businessTexts);
  const locale = useLocale();
  if (services.length === 0) return <Text c="dimmed">{t('noServices')}</Text>;
  return (
    <ul className={surface.ruled}>
      {services.map(({ id, name, description, price, duration_minutes }) => (
        <Group component="li" key={id} justify="space-between" align="flex-start" wrap="nowrap">
          <Box miw={0}>
            <Text fw={600}>{name}</Text>
            {description && (
              <Text size="sm" c="dimmed" style={{ whiteSpace: 'pre-line' }}>
                {description}
              </Text>
            )}
          </Box>
          <Box ta="right" flex="none">
            <Text fw={600}>{price === 0 ? t('free') : formatMoney(price)}</Text>
            {duration_minutes && (
              <Text size="sm" c="dimmed">
                {formatDuration(duration_minutes, locale)}
              </Text>
            )}
          </Box>
        </Group>
      ))}
    </ul>
  );
}
