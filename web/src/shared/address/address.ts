import { useProvinces } from '../catalogue/catalogue';

/** Vietnam has had no districts since July 2025. */
export interface Address {
  street?: string | null;
  ward: string | null;
  province_code: string | null;
}

/** Gives a function that writes an address on one line. */
export function useFormatAddress() {
  const provinces = useProvinces();
  return ({ street, ward, province_code }: Address) =>
    [street, ward, provinces.nameOf(province_code)].filter(Boolean).join(', ');
}
