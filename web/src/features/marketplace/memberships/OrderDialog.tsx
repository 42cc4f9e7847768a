import { NativeSelect, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { use } from 'react';
import { useNavigate } from 'react-router';
import { z } from 'zod/mini';
import type { Workplace } from '@/shared/access/my-access';
import { WorkspaceContext } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatMoney } from '@/shared/format/money';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { managedBusinessesQuery, orderPackage, type Package, packagesOnSaleQuery } from './api';
import { membershipTexts } from './texts';

function OrderForm({ offer, businesses }: { offer: Package; businesses: Workplace[] }) {
  const t = useTexts(membershipTexts);
  const navigate = useNavigate();
  const form = useZodForm({
    schema: z.object({ business_id: z.optional(z.string()) }),
    initialValues: { business_id: businesses[0]?.id },
    submit: ({ business_id }) =>
      orderPackage({ package_id: offer.id, business_id, seen_total: offer.price }),
    onSuccess: ({ pay_token }) => navigate(`/pay/${pay_token}`),
  });
  return (
    <Form form={form} submitLabel={t('order')} onCancel={closeDialog}>
      <Text>
        <b>{formatMoney(offer.price)}</b> {t('forMonths', { count: offer.months })}
      </Text>
      {businesses.length === 0 ? (
        <Text size="sm">{t('noBusiness')}</Text>
      ) : (
        <NativeSelect
          label={t('forBusiness')}
          data={businesses.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.getInputProps('business_id')}
        />
      )}
    </Form>
  );
}

/** Orders for the open business, or else for one that the buyer manages. */
export function OrderDialog({ offer: asOpened }: { offer: Package }) {
  // A refused order refetches the packages, and the dialog then shows the new price.
  const offer =
    useQuery(packagesOnSaleQuery).data?.find(({ id }) => id === asOpened.id) ?? asOpened;
  const workspace = use(WorkspaceContext);
  const managed = useQuery({ ...managedBusinessesQuery, enabled: !workspace });
  if (workspace) return <OrderForm offer={offer} businesses={[workspace]} />;
  return (
    <Loaded query={managed}>
      {(businesses) => <OrderForm offer={offer} businesses={businesses} />}
    </Loaded>
  );
}
