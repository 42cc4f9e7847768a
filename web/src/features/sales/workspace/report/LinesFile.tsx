import { useTrades } from '@/shared/catalogue/catalogue';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { ExportButton } from '@/shared/sheets/ExportButton';
import type { SheetColumn } from '@/shared/sheets/write-sheet';
import { Section } from '@/shared/ui/Section';
import { type Filter, type SoldLine, selectSoldLines } from './api';
import { reportTexts } from './texts';
import { useChannelName } from './use-channel-name';

export function LinesFile({ filter, hasCosts }: { filter: Filter; hasCosts: boolean }) {
  const t = useTexts(reportTexts);
  const trades = useTrades();
  const channelName = useChannelName();
  const columns: [header: string, value: SheetColumn<SoldLine>['value']][] = [
    [t('day'), (line) => formatDay(line.day)],
    [t('code'), (line) => line.code],
    [t('kind'), (line) => t(`kind.${line.kind}`)],
    [t('trade'), (line) => trades.nameOf(line.module)],
    [t('channel'), (line) => channelName(line.channel)],
    [t('branch'), (line) => line.branch],
    [t('item'), (line) => line.name],
    [t('category'), (line) => line.category],
    [t('person'), (line) => line.person],
    [t('figure.quantity'), (line) => line.quantity],
    [t('unitPrice'), (line) => line.unit_price],
    [t('figure.gross'), (line) => line.gross],
    [t('figure.net'), (line) => line.amount],
    [t('taxPercent'), (line) => line.tax_percent],
  ];
  if (hasCosts) columns.push([t('figure.cost'), (line) => line.cost]);
  return (
    <Section title={t('file')} description={t('fileHint')}>
      <ExportButton
        fileName="sales-lines"
        query={() => selectSoldLines(filter)}
        columns={columns.map(([header, value]) => ({ header, value }))}
      />
    </Section>
  );
}
