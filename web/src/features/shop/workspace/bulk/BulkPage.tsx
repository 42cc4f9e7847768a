import { Stack } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { ExportButton } from '@/shared/sheets/ExportButton';
import { SheetImport } from '@/shared/sheets/SheetImport';
import { BackLink } from '@/shared/ui/BackLink';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { productTexts } from '../products/texts';
import { useShop } from '../use-shop';
import {
  checkImport,
  type ExportRow,
  headings,
  importProducts,
  type Key,
  selectExport,
} from './api';
import { RepriceForm } from './RepriceForm';
import { bulkTexts } from './texts';

export default function BulkPage() {
  const t = useTexts(bulkTexts);
  const { id, home, can } = useShop();
  const columns = (Object.keys(headings) as Key[])
    .filter((key) => key !== 'cost' || can('shop.analytics.view_advanced'))
    .map((key) => ({
      key,
      label: productTexts.t(key),
      headings: headings[key],
      required: key === 'sku',
    }));
  const exporting = (
    <ExportButton<ExportRow>
      fileName="products"
      query={() => selectExport(id)}
      columns={columns.map(({ key, label }) => ({ header: label, value: (row) => row[key] }))}
    />
  );
  return (
    <>
      <BackLink to={`${home}/products`}>{productTexts.t('title')}</BackLink>
      <PageHeader title={t('title')} description={t('lead')} actions={exporting} />
      <Stack>
        <Section title={t('import')} description={t('importHint')}>
          <SheetImport
            columns={columns}
            check={(rows) => checkImport(id, rows)}
            save={(rows) => importProducts(id, rows)}
          />
        </Section>
        <Section title={t('reprice')}>
          <RepriceForm />
        </Section>
      </Stack>
    </>
  );
}
