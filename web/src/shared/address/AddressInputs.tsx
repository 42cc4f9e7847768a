import { SimpleGrid, TextInput } from '@mantine/core';
import { useProvinces } from '../catalogue/catalogue';
import * as field from '../form/fields';
import { LightChoiceInput } from '../form/LightChoiceInput';
import { formTexts } from '../form/texts';
import type { FormWith } from '../form/use-zod-form';
import { useTexts } from '../i18n/texts';

/** Spread into the schema of a form that shows `AddressInputs`. */
export const addressFields = {
  province_code: field.choice,
  ward: field.line(80),
  street: field.line(200),
};

/** For `together`: half of one address and half of another is none. */
export const addressNames = Object.keys(addressFields) as (keyof typeof addressFields)[];

export function AddressInputs({ form }: { form: FormWith<keyof typeof addressFields> }) {
  const t = useTexts(formTexts);
  const provinces = useProvinces();
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <LightChoiceInput
          label={t('province')}
          data={provinces.options}
          {...form.getInputProps('province_code')}
        />
        <TextInput label={t('ward')} {...form.getInputProps('ward')} />
      </SimpleGrid>
      <TextInput
        label={t('street')}
        autoComplete="address-line1"
        {...form.getInputProps('street')}
      />
    </>
  );
}
