import { SimpleGrid } from '@mantine/core';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { Tile } from '@/shared/ui/Tile';
import type { ReportRow } from './api';
import { figuresOf, showFigure } from './figures';
import { reportTexts } from './texts';

export function TotalTiles({ total }: { total: ReportRow | null }) {
  const t = useTexts(reportTexts);
  const hints: Partial<Record<keyof ReportRow, string>> = {
    cost: t('costHint'),
    margin: t('marginHint'),
  };
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
      <Tile
        label={t('figure.net')}
        value={formatMoney(total?.net ?? 0)}
        hint={t('saleCount', { count: total?.sales ?? 0 })}
      />
      {total &&
        figuresOf(total)
          .filter((figure) => figure !== 'net')
          .map((figure) => (
            <Tile
              key={figure}
              label={t(`figure.${figure}`)}
              value={showFigure(total, figure)}
              hint={hints[figure]}
            />
          ))}
    </SimpleGrid>
  );
}
