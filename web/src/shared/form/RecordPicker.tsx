import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type QueryKey, type UseQueryOptions, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Page } from '../data/paging';
import { dateTexts } from '../dates/texts';
import { ChoiceInput } from './ChoiceInput';

interface Props<Row, Found extends Row, Key extends QueryKey> {
  label: string;
  placeholder: string;
  error?: ReactNode;
  query: (search: string) => UseQueryOptions<Page<Found>, Error, Page<Found>, Key>;
  labelOf: (row: Row) => string;
  value?: Row;
  onChange: (row?: Row) => void;
}

/** Picks one of more records than a page could load, by searching on the server. */
export function RecordPicker<Row extends { id: string }, Found extends Row, Key extends QueryKey>({
  query,
  labelOf,
  value,
  onChange,
  ...input
}: Props<Row, Found, Key>) {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 250);
  const found: Row[] = useQuery(query(search)).data?.rows ?? [];
  const rows = value && !found.some(({ id }) => id === value.id) ? [value, ...found] : found;
  return (
    <ChoiceInput
      {...input}
      leftSection={<IconSearch size={16} />}
      clearable
      clearButtonProps={{ 'aria-label': dateTexts.t('clear') }}
      filter={({ options }) => options}
      data={rows.map((row) => ({ value: row.id, label: labelOf(row) }))}
      value={value?.id ?? null}
      onInputCapture={({ currentTarget }) => setTyped(currentTarget.value)}
      onChange={(id) => {
        setTyped('');
        onChange(rows.find((row) => row.id === id));
      }}
    />
  );
}
