import { Alert, type ComboboxItem, SimpleGrid, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconCircleCheck, IconCircleX } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { maxSearchLength } from '@/shared/data/filters';
import { ChoiceInput } from '@/shared/form/ChoiceInput';
import { useTexts } from '@/shared/i18n/texts';
import { useUrlState } from '@/shared/routing/use-url-state';
import { Section } from '@/shared/ui/Section';
import { explorerTexts } from './explorer-texts';
import { rightTexts } from './texts';

interface Props {
  /** Tells one list of people from another in the cache. */
  peopleKey: string;
  findPeople: (search: string) => Promise<ComboboxItem[]>;
  /** The person in `?person=`, whom a search may not have found. */
  chosen?: ComboboxItem;
  permissions: { key: string; name: string }[];
  answer: (permission: string) => ReactNode;
}

/** Asks about a person and a permission. Both are in the URL, so that an answer can be linked to. */
export function WhyQuestion({ peopleKey, findPeople, chosen, permissions, answer }: Props) {
  const t = useTexts(explorerTexts);
  const url = useUrlState();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed === chosen?.label ? '' : typed, 250);
  const { data: found = [] } = useQuery({
    queryKey: ['people', peopleKey, search],
    queryFn: () => findPeople(search.slice(0, maxSearchLength)),
    placeholderData: keepPreviousData,
  });
  const permission = permissions.find(({ key }) => key === url.text('permission'))?.key;
  const isListed = !chosen || found.some(({ value }) => value === chosen.value);
  return (
    <Section title={t('question')} mb="lg">
      <Stack>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <ChoiceInput
            label={t('person')}
            placeholder={t('findPerson')}
            data={isListed ? found : [...found, chosen]}
            filter={() => found}
            value={chosen?.value ?? null}
            onSearchChange={setTyped}
            onChange={(person) => url.set({ person: person ?? '' })}
          />
          <ChoiceInput
            label={rightTexts.t('permission')}
            placeholder={t('findPermission')}
            data={permissions.map(({ key, name }) => ({ value: key, label: name }))}
            value={permission ?? null}
            onChange={(key) => url.set({ permission: key ?? '' })}
          />
        </SimpleGrid>
        {chosen && permission && answer(permission)}
      </Stack>
    </Section>
  );
}

interface VerdictProps {
  isHeld: boolean;
  /** How far it is held, where that is not everywhere. */
  limit?: string;
  children: ReactNode;
}

export function Verdict({ isHeld, limit, children }: VerdictProps) {
  const t = useTexts(explorerTexts);
  return (
    <Alert
      role="status"
      color={isHeld ? 'jade' : 'red'}
      icon={isHeld ? <IconCircleCheck /> : <IconCircleX />}
      title={[t(isHeld ? 'yes' : 'no'), limit].filter(Boolean).join(', ')}
    >
      {children}
    </Alert>
  );
}

export const personOption = (person: {
  id: string;
  full_name: string | null;
  email: string | null;
}) => ({
  value: person.id,
  label: [person.full_name, person.email].filter(Boolean).join(' · '),
});
