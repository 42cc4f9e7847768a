import { Anchor, Paper, Text } from '@mantine/core';
import { IconQrcodeOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { QrCode } from '@/features/payments/checkout/QrCode';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { BackLink } from '@/shared/ui/BackLink';
import { PrintButton } from '@/shared/ui/PrintButton';
import print from '@/shared/ui/print.module.css';
import { Empty, Loaded } from '@/shared/ui/states';
import type { Branch } from '../../branches/api';
import printed from '../../Printed.module.css';
import { qrAddress } from '../../table/api';
import { restaurantTexts } from '../../texts';
import { BranchPage } from '../BranchPage';
import { usePath } from '../use-path';
import { tablesQuery } from './api';
import { layoutTexts } from './texts';

function Sheet({ branch }: { branch: Branch }) {
  const t = useTexts(layoutTexts);
  const { name: business } = useWorkspace();
  const only = useUrlState().text('table');
  return (
    <Loaded query={useQuery(tablesQuery(branch.id))}>
      {(all) => {
        const tables = all.some(({ id }) => id === only)
          ? all.filter(({ id }) => id === only)
          : all;
        if (tables.length === 0) return <Empty icon={IconQrcodeOff} title={t('none')} />;
        return (
          <div className={`${print.only} ${printed.sheet}`}>
            {tables.map(({ id, name, qr_code }) => (
              <Paper key={id} withBorder p="sm" ta="center">
                <Text size="sm" fw={600}>
                  {business}
                </Text>
                <Text size="xs" c="dimmed">
                  {branch.name}
                </Text>
                <Anchor href={qrAddress(qr_code)} target="_blank" display="block">
                  <QrCode text={qrAddress(qr_code)} label={t('qrOf', { name })} size={180} />
                </Anchor>
                <Text fz={22} fw={700}>
                  {restaurantTexts.t('tableNamed', { table: name })}
                </Text>
                {/* In both languages, because the card is for whoever sits down. */}
                <Text size="sm">Quét mã để gọi món</Text>
                <Text size="xs">Scan to order</Text>
              </Paper>
            ))}
          </div>
        );
      }}
    </Loaded>
  );
}

export default function QrSheetPage() {
  const t = useTexts(layoutTexts);
  const path = usePath();
  return (
    <>
      {/* Wrapped, because the link's inline style would keep it on the printed sheet. */}
      <div>
        <BackLink to={path('tables')}>{t('title')}</BackLink>
      </div>
      <BranchPage
        title={t('sheet')}
        permission="restaurant.floor.manage"
        actions={() => <PrintButton />}
      >
        {(branch) => <Sheet branch={branch} />}
      </BranchPage>
    </>
  );
}
