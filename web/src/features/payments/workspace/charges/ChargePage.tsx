import { Button, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { confirmAction } from '@/shared/ui/dialogs';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { ByIdInPath } from '../../ByIdInPath';
import { Checkout } from '../../checkout/Checkout';
import { cancelCharge, chargeQuery } from './api';
import { PayLink } from './PayLink';
import { chargeTexts } from './texts';

function Charge({ id }: { id: string }) {
  const t = useTexts(chargeTexts);
  const workspace = useWorkspace();
  const { hasDuty } = usePermissions();
  const confirmCancel = () =>
    confirmAction({
      title: t('cancel'),
      message: t('cancelAsk'),
      destructive: true,
      action: () => cancelCharge(id),
      done: t('cancelled'),
    });

  return (
    <Found query={useQuery(chargeQuery(workspace.id, id))}>
      {(charge) => {
        const isOpen = charge.state === 'open';
        const counter = `/w/${workspace.slug}/charges?module=${charge.module}`;
        const cancel = hasDuty('payments_void', charge.module) && (
          <Button variant="default" onClick={confirmCancel}>
            {t('cancel')}
          </Button>
        );
        const collects = hasDuty('payments_collect', charge.module);
        const next = collects && (
          <Button component={Link} to={counter}>
            {t('next')}
          </Button>
        );
        return (
          <>
            {collects && <BackLink to={counter}>{t('title')}</BackLink>}
            <PageHeader title={t('charge')} actions={isOpen ? cancel : next} />
            <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
              <Checkout token={charge.pay_token} />
              {isOpen && <PayLink token={charge.pay_token} />}
            </SimpleGrid>
          </>
        );
      }}
    </Found>
  );
}

export default function ChargePage() {
  return <ByIdInPath page={Charge} />;
}
