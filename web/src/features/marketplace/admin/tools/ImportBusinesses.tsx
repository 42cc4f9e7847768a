import { categoriesQuery, provincesQuery } from '@/shared/catalogue/catalogue';
import { queryClient } from '@/shared/data/query-client';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { unwrap } from '@/shared/data/unwrap';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { faultsSchema } from '@/shared/sheets/faults';
import { SheetImport } from '@/shared/sheets/SheetImport';
import { Section } from '@/shared/ui/Section';
import { type Cells, columns, importColumns, toRecords } from './import-columns';
import { toolTexts } from './texts';

async function send(to: 'check_business_import' | 'import_businesses', rows: Cells[]) {
  const [categories, provinces] = await Promise.all([
    queryClient.ensureQueryData(categoriesQuery),
    queryClient.ensureQueryData(provincesQuery),
  ]);
  return supabase.rpc(to, { rows: toRecords(rows, { categories, provinces }) });
}

export function ImportBusinesses() {
  const t = useTexts(toolTexts);
  return (
    <Section title={t('import')} description={t('importHint')}>
      <SheetImport
        columns={importColumns(useLocale())}
        check={(rows) => readJson(faultsSchema(columns), send('check_business_import', rows))}
        save={(rows) => unwrap(send('import_businesses', rows))}
      />
    </Section>
  );
}
