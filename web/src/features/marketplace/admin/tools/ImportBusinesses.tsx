import { categoriesQuery, provincesQuery } from '@/shared/catalogue/catalogue';
import { rpcOnce } from '@/shared/data/once';
import { queryClient } from '@/shared/data/query-client';
import { readJson } from '@/shared/data/read-json';
import { supabase } from '@/shared/data/supabase';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { faultsSchema } from '@/shared/sheets/faults';
import { SheetImport } from '@/shared/sheets/SheetImport';
import { Section } from '@/shared/ui/Section';
import { type Cells, columns, importColumns, toRecords } from './import-columns';
import { toolTexts } from './texts';

async function recordsOf(rows: Cells[]) {
  const [categories, provinces] = await Promise.all([
    queryClient.ensureQueryData(categoriesQuery),
    queryClient.ensureQueryData(provincesQuery),
  ]);
  return { rows: toRecords(rows, { categories, provinces }) };
}

export function ImportBusinesses() {
  const t = useTexts(toolTexts);
  return (
    <Section title={t('import')} description={t('importHint')}>
      <SheetImport
        columns={importColumns(useLocale())}
        check={async (rows) =>
          readJson(
            faultsSchema(columns),
            supabase.rpc('check_business_import', await recordsOf(rows)),
          )
        }
        save={async (rows) => rpcOnce('import_businesses', await recordsOf(rows))}
      />
    </Section>
  );
}
