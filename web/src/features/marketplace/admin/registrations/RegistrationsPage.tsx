import { Button } from '@mantine/core';
import { IconInbox } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useCategories, useProvinces } from '@/shared/catalogue/catalogue';
import { formatDateTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import type { Column } from '@/shared/list/columns';
import { ListControls, ListSearch } from '@/shared/list/controls';
import { ListTabs } from '@/shared/list/ListTabs';
import { PagedList } from '@/shared/list/PagedList';
import { TitleCell } from '@/shared/list/TitleCell';
import { useUrlState } from '@/shared/routing/use-url-state';
import { openDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { applicationTexts } from '../../applications/texts';
import { type Registration, registrationsQuery } from './api';
import { RegistrationDetails } from './RegistrationDetails';
import { registrationTexts } from './texts';

const statuses = ['pending', 'approved', 'rejected'] as const;

export default function RegistrationsPage() {
  const t = useTexts(registrationTexts);
  const url = useUrlState();
  const categories = useCategories();
  const provinces = useProvinces();
  const status = url.choice('status', statuses);
  const registrations = useQuery(registrationsQuery(status, url.text('q'), url.page));

  const summary = (row: Registration) =>
    `${categories.nameOf(row.category)} · ${provinces.nameOf(row.province_code)}`;
  const decision: Column<Registration> = {
    header: t('decidedBy'),
    cell: (row) => <TitleCell quiet title={row.decided_by_name} detail={row.decision_note} />,
  };

  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <ListControls>
        <ListTabs
          name="status"
          label={commonTexts.t('status')}
          options={statuses}
          optionLabel={(option) => applicationTexts.t(option)}
        />
        <ListSearch label={t('search')} />
      </ListControls>
      <PagedList
        label={t('title')}
        query={registrations}
        rowKey={(row) => row.id}
        empty={{ icon: IconInbox, title: t(`none.${status}`) }}
        columns={[
          {
            header: t('business'),
            cell: (row) => <TitleCell title={row.name} detail={summary(row)} />,
          },
          {
            header: t('applicant'),
            cell: (row) => (
              <TitleCell quiet title={row.applicant_name} detail={row.applicant_email} />
            ),
          },
          { header: t('received'), cell: (row) => formatDateTime(row.created_at) },
          ...(status === 'pending' ? [] : [decision]),
        ]}
        actions={(row) => (
          <Button
            variant="light"
            size="xs"
            flex="none"
            aria-label={t('reviewOf', { name: row.name })}
            aria-haspopup="dialog"
            onClick={() => openDialog(row.name, <RegistrationDetails registration={row} />, 'lg')}
          >
            {t('review')}
          </Button>
        )}
      />
    </>
  );
}
