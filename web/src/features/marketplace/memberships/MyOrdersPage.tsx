import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { useSignedInUser } from '@/shared/session/session';
import { PageHeader } from '@/shared/ui/PageHeader';
import { OrderList } from './OrderList';
import { membershipTexts } from './texts';

export default function MyOrdersPage() {
  const t = useTexts(membershipTexts);
  return (
    <>
      <PageHeader
        title={t('orders')}
        actions={
          <Button component={Link} to="/packages" variant="light">
            {t('seePackages')}
          </Button>
        }
      />
      <OrderList party="user_id" id={useSignedInUser().id} />
    </>
  );
}
