import { Group, Stack, Title } from '@mantine/core';
import { IconPackageImport } from '@tabler/icons-react';
import { z } from 'zod/mini';
import { gone } from '@/shared/data/rows';
import { deletionEffects } from '@/shared/deletion/effects';
import { Form } from '@/shared/form/Form';
import { fetchFresh } from '@/shared/form/stored';
import { useRecordForm } from '@/shared/form/use-record-form';
import { formatAmount, formatMoney } from '@/shared/format/money';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import type { Column } from '@/shared/list/columns';
import { RowMenu } from '@/shared/list/RowMenu';
import { Rows } from '@/shared/list/Rows';
import { AddButton, editAction } from '@/shared/list/record-actions';
import { TitleCell } from '@/shared/list/TitleCell';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { StockForm } from '../stock/StockForm';
import { stockTexts } from '../stock/texts';
import { useShop } from '../use-shop';
import {
  addVariant,
  deleteVariant,
  type Product,
  productQuery,
  saveVariant,
  type Variant,
} from './api';
import { VariantInputs, variantFields, variantOf } from './inputs';
import { removeAction } from './product-actions';
import { productTexts } from './texts';

export function Variants({ product }: { product: Product }) {
  const t = useTexts(productTexts);
  const { can } = useShop();
  const canEdit = can('shop.products.update');
  const money = (key: 'price' | 'list_price' | 'cost'): Column<Variant> => ({
    header: t(key),
    align: 'right',
    cell: (variant) => (variant[key] === null ? '—' : formatMoney(variant[key])),
  });

  function actionsFor(variant: Variant) {
    const name = variant.label ?? (product.variants.length > 1 ? variant.sku : product.name);
    const adjust = {
      label: stockTexts.t('adjust'),
      icon: IconPackageImport,
      onClick: () =>
        openDialog(`${stockTexts.t('adjust')}: ${name}`, <StockForm variant={variant} />),
    };
    const canRemove = can('shop.products.delete') && product.variants.length > 1;
    return (
      <RowMenu
        name={name}
        actions={[
          canEdit && adjust,
          canEdit && editAction(name, <VariantForm productId={product.id} variant={variant} />),
          canRemove &&
            removeAction(
              name,
              () => deleteVariant(variant.id),
              deletionEffects('shop_variants', variant.id),
            ),
        ]}
      />
    );
  }

  return (
    <Stack gap="sm">
      <Group justify="space-between" gap="xs">
        <Title order={2}>{t('variants')}</Title>
        {canEdit && (
          <AddButton label={t('addVariant')} form={<VariantForm productId={product.id} />} />
        )}
      </Group>
      <Rows
        label={t('variants')}
        rows={product.variants}
        rowKey={(variant) => variant.id}
        columns={[
          {
            header: t('label'),
            cell: ({ label, sku }) => <TitleCell title={label ?? product.name} detail={sku} />,
          },
          money('price'),
          money('list_price'),
          ...(can('shop.analytics.view_advanced') ? [money('cost')] : []),
          { header: t('stock'), align: 'right', cell: ({ stock }) => formatAmount(stock) },
        ]}
        actions={actionsFor}
      />
    </Stack>
  );
}

function VariantForm({ productId, variant }: { productId: string; variant?: Variant }) {
  const { id: businessId, can } = useShop();
  const product = productQuery(businessId, productId, can('shop.analytics.view_advanced'));
  const form = useRecordForm({
    schema: z.object(variantFields),
    initialValues: variantOf(variant),
    stored:
      variant &&
      (async () => {
        const now = (await fetchFresh(product)).variants.find(({ id }) => id === variant.id);
        if (!now) throw await gone();
        return {
          typed: variantOf(now),
          save: ({ values }) => saveVariant(productId, values, now.id),
        };
      }),
    add: (values) => addVariant(productId, values),
    onSuccess: () => finishDialog(commonTexts.t('saved')),
  });
  return (
    <Form
      form={form}
      submitLabel={variant ? undefined : productTexts.t('addVariant')}
      onCancel={closeDialog}
    >
      <VariantInputs form={form} isNew={!variant} />
    </Form>
  );
}
