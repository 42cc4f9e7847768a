import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useWorkspace } from '../../../../shared/access/use-permissions';
import { dateTexts } from '../../../../shared/dates/texts';
import { formTexts } from '../../../../shared/form/texts';
import { formatPhone } from '../../../../shared/format/phone';
import { useTexts } from '../../../../shared/i18n/texts';
import { type Customer, customersQuery } from '../../../core/workspace/customers/api';
import { bookingTexts } from './texts';

interface Props {
  value?: Pick<Customer, 'id' | 'name' | 'phone'>;
  onChange: (customer?: Customer) => void;
}

const labelOf = ({ name, phone }: NonNullable<Props['value']>) =>
  phone ? `${name} · ${formatPhone(phone)}` : name;

/** Searches on the server, since a salon may have thousands. */
export function CustomerPicker({ value, onChange }: Props) {
  const t = useTexts(bookingTexts);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(value && typed === labelOf(value) ? '' : typed, 250);
  const found = useQuery(customersQuery(useWorkspace().id, 'salon', search, 1)).data?.rows ?? [];
  const options = value && !found.some(({ id }) => id === value.id) ? [value, ...found] : found;
  return (
    <Select
      label={t('customer')}
      placeholder={t('findCustomer')}
      leftSection={<IconSearch size={16} />}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': dateTexts.t('clear') }}
      nothingFoundMessage={formTexts.t('noOption')}
      filter={({ options: all }) => all}
      data={options.map((customer) => ({ value: customer.id, label: labelOf(customer) }))}
      value={value?.id ?? null}
      onSearchChange={setTyped}
      onChange={(id) => onChange(found.find((customer) => customer.id === id))}
    />
  );
}
