import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { useModules } from '../../rights/catalogue';
import type { Member } from '../team/api';
import type { Right } from './api';
import { RightsList } from './RightsList';
import { memberTexts } from './texts';
import { useSourceOf } from './use-source-of';

/** What a member holds in modules where they have no seat. */
export function ImpliedElsewhere({ member, rights }: { member: Member; rights: Right[] }) {
  const t = useTexts(memberTexts);
  const { nameOf } = useModules();
  const sourceOf = useSourceOf(rights);
  return [...new Set(rights.map(({ module }) => module))]
    .filter((module) => !member.seats.some((seat) => seat.module === module))
    .map((module) => (
      <Section key={module} title={nameOf(module)} description={t('noSeat')}>
        <RightsList
          rights={rights.filter((right) => right.module === module)}
          sourceOf={sourceOf}
        />
      </Section>
    ));
}
