import { useLocalStorage } from '@mantine/hooks';
import { type Item, mostItems, readItems, withQuantity } from './items';

const empty: Item[] = [];

/** One for each shop, in the browser: it survives a reload and signing in, and tabs share it. */
export function useCart(businessId: string) {
  const [items, store] = useLocalStorage({
    key: `tiem.cart.${businessId}`,
    defaultValue: empty,
    deserialize: readItems,
    getInitialValueInEffect: false,
  });
  return {
    items,
    units: items.reduce((sum, { quantity }) => sum + quantity, 0),
    isFull: items.length >= mostItems,
    quantityOf: (id: string) => items.find((item) => item.variant_id === id)?.quantity ?? 0,
    set: (id: string, quantity: number) => store(withQuantity(items, id, quantity)),
    replace: (next: Item[]) => store(next),
  };
}
