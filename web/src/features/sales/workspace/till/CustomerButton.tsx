import { Button } from '@mantine/core';
import { IconUser } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { usePermissions } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, openDialog } from '@/shared/ui/dialogs';
import { CustomerChoiceForm } from '../CustomerChoiceForm';
import { customerNameQuery } from './api';
import { tool } from './CartPane';
import type { TillProps } from './Till';
import { tillTexts } from './texts';

export function CustomerButton({ place, till }: Omit<TillProps, 'setup'>) {
  const t = useTexts(tillTexts);
  const { customer_id } = till.cart;
  const maySee = usePermissions().hasDuty('customers_read', place.module);
  const { data: customer } = useQuery({
    ...customerNameQuery(customer_id ?? ''),
    enabled: maySee && customer_id !== undefined,
  });
  const takeOff = () => {
    till.change({ customer_id: undefined });
    closeDialog();
  };
  // A parked sale may bring a customer whom this person may not name on a sale.
  if (!maySee)
    return (
      customer_id && (
        <Button {...tool} aria-haspopup={false} onClick={takeOff}>
          {t('noCustomer')}
        </Button>
      )
    );
  const open = () =>
    openDialog(
      t('customer'),
      <CustomerChoiceForm
        module={place.module}
        submitLabel={t('done')}
        onChoose={async (id) => till.change({ customer_id: id })}
      >
        {customer_id && (
          <Button variant="subtle" size="compact-sm" me="auto" onClick={takeOff}>
            {t('noCustomer')}
          </Button>
        )}
      </CustomerChoiceForm>,
    );
  return (
    <Button {...tool} maw="100%" leftSection={<IconUser size={16} />} onClick={open}>
      {customer?.name ?? t('customer')}
    </Button>
  );
}
