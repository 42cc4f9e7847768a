import { IconArchiveOff, IconEye, IconEyeOff, IconTrash } from '@tabler/icons-react';
import { deletionEffects } from '@/shared/deletion/effects';
import { commonTexts } from '@/shared/i18n/common';
import type { RowAction } from '@/shared/list/RowMenu';
import { confirmAction } from '@/shared/ui/dialogs';
import { useAction } from '@/shared/ui/use-action';
import { useShop } from '../use-shop';
import { deleteProduct, type ListedProduct, restoreProduct, updateProduct } from './api';
import { productTexts } from './texts';

const { t } = productTexts;

/** For a product or a variant. The database decides between deleting and archiving. */
export const removeAction = (
  name: string,
  action: () => Promise<unknown>,
  affects: () => Promise<string[]>,
): RowAction => ({
  label: t('delete'),
  icon: IconTrash,
  destructive: true,
  onClick: () =>
    confirmAction({
      title: t('delete'),
      message: t('deleteAsk', { name }),
      destructive: true,
      affects,
      action,
      done: t('removed'),
    }),
});

export function useProductActions() {
  const { can } = useShop();
  const restoring = useAction(restoreProduct, t('restored'));
  const toggling = useAction(
    ({ id, is_published }: ListedProduct) => updateProduct(id, { is_published: !is_published }),
    commonTexts.t('saved'),
  );
  return (product: ListedProduct) => {
    const { id, name, is_published, is_archived } = product;
    const restore = {
      label: t('restore'),
      icon: IconArchiveOff,
      onClick: () => restoring.mutate(id),
    };
    const toggle = {
      label: t(is_published ? 'hide' : 'show'),
      icon: is_published ? IconEyeOff : IconEye,
      onClick: () => toggling.mutate(product),
    };
    return [
      can('shop.products.update') && !is_archived && toggle,
      can('shop.products.delete') &&
        (is_archived
          ? restore
          : removeAction(name, () => deleteProduct(id), deletionEffects('shop_products', id))),
    ];
  };
}
