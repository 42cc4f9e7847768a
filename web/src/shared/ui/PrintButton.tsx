import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { defineTexts, useTexts } from '../i18n/texts';

const printTexts = defineTexts({ print: { vi: 'In', en: 'Print' } });

/** Prints the part of the page that has the class `only` of print.module.css. */
export function PrintButton() {
  const t = useTexts(printTexts);
  return (
    <Button
      variant="default"
      leftSection={<IconPrinter size={18} />}
      onClick={() => window.print()}
    >
      {t('print')}
    </Button>
  );
}
