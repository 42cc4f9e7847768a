import { IconHistory } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useFlagNames } from '@/features/core/admin/flags';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { ListControls, ListFilter, ListSearch } from '@/shared/list/controls';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useWording } from '@/shared/log/vocabulary';
import { useUrlState } from '@/shared/routing/use-url-state';
import { PageHeader } from '@/shared/ui/PageHeader';
import { activityQuery, subjects } from './api';
import { details, headline } from './describe';
import { activityTexts } from './texts';

export default function ActivityPage() {
  const t = useTexts(activityTexts);
  const url = useUrlState();
  const { data: flags = [] } = useFlagNames();
  const wording = useWording();
  const activity = useQuery(
    activityQuery(url.choice('subject', subjects), url.text('q'), url.page),
  );
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <ListFilter
          name="subject"
          label={t('subject')}
          options={subjects}
          optionLabel={(subject) => t(`subject.${subject}`)}
        />
        <ListSearch label={t('search')} />
      </ListControls>
      <PagedList
        label={t('title')}
        query={activity}
        rowKey={(entry) => entry.id}
        empty={{ icon: IconHistory, title: t('none') }}
        columns={[
          {
            header: t('what'),
            cell: (entry) => (
              <TitleCell
                title={headline(entry, wording)}
                detail={details(entry, flags, wording).join('\n')}
              />
            ),
          },
          { header: t('who'), cell: (entry) => entry.actor_email ?? t('operator') },
          { header: t('when'), cell: (entry) => formatDateTime(entry.created_at) },
        ]}
      />
    </>
  );
}
