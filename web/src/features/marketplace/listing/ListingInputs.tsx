import { Checkbox, Group, SimpleGrid, TextInput } from '@mantine/core';
import { AddressInputs, addressFields } from '@/shared/address/AddressInputs';
import { useCategories, useTrades } from '@/shared/catalogue/catalogue';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import type { FormWith } from '@/shared/form/use-zod-form';
import { useTexts } from '@/shared/i18n/texts';
import { listingTexts } from './texts';

/** What an application, a new business and a business's profile have in common. */
export const listingFields = {
  name: field.line(120),
  category: field.choice,
  phone: field.phone,
  email: field.optional(field.email),
  ...addressFields,
};

export const blankListing = {
  name: '',
  category: null,
  phone: '',
  email: '',
  province_code: null,
  ward: '',
  street: '',
};

export function ListingInputs({ form }: { form: FormWith<keyof typeof listingFields> }) {
  const t = useTexts(listingTexts);
  const categories = useCategories();
  return (
    <>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label={t('name')} autoComplete="organization" {...form.getInputProps('name')} />
        <ChoiceInput
          label={t('category')}
          data={categories.options}
          {...form.getInputProps('category')}
        />
        <PhoneInput {...form.getInputProps('phone')} />
        <EmailInput label={t('email')} {...form.getInputProps('email')} />
      </SimpleGrid>
      <AddressInputs form={form} />
    </>
  );
}

export function ModulesInput({ form }: { form: FormWith<'modules'> }) {
  const t = useTexts(listingTexts);
  const trades = useTrades();
  return (
    <Checkbox.Group
      label={t('modules')}
      description={t('modulesHint')}
      {...form.getInputProps('modules')}
    >
      <Group my={6}>
        {trades.options.map((trade) => (
          <Checkbox key={trade.value} {...trade} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
