import { Button, SimpleGrid } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { ByIdInPath } from '@/features/payments/ByIdInPath';
import { Checkout } from '@/features/payments/checkout/Checkout';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { mealBillQuery } from '../../meal/api';
import { restaurantTexts } from '../../texts';
import { CloseButton } from '../session/SessionActions';
import { usePath } from '../use-path';
import { SaleSection } from './SaleSection';
import { tillTexts } from './texts';

function Bill({ id }: { id: string }) {
  const t = useTexts(tillTexts);
  const path = usePath();
  return (
    <Found query={useQuery(mealBillQuery(id))}>
      {(bill) => {
        const till = path(`till?branch=${bill.branch_id}`);
        return (
          <>
            <BackLink to={till}>{t('title')}</BackLink>
            <PageHeader
              title={restaurantTexts.t('tableNamed', { table: bill.table })}
              description={bill.branch}
              actions={
                <>
                  <Button
                    component={Link}
                    to={`/restaurant/meals/${id}/receipt`}
                    variant="default"
                    leftSection={<IconPrinter size={18} />}
                  >
                    {t(bill.due > 0 ? 'printBill' : 'printReceipt')}
                  </Button>
                  <CloseButton meal={bill} backTo={till} />
                </>
              }
            />
            <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
              <SaleSection bill={bill} />
              {/* Keyed, so that an amount which was typed does not outlive another round. */}
              {bill.pay_token && <Checkout key={bill.total} token={bill.pay_token} hasOwnReceipt />}
            </SimpleGrid>
          </>
        );
      }}
    </Found>
  );
}

export default function BillPage() {
  return <ByIdInPath page={Bill} />;
}
