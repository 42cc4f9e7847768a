import { Badge, Group } from '@mantine/core';
import { IconCalendarEvent } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { deleteRow } from '@/shared/data/rows';
import { today } from '@/shared/dates/days';
import { deletionEffects } from '@/shared/deletion/effects';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { AddButton, deleteAction, editAction } from '@/shared/list/record-actions';
import { ShortList } from '@/shared/list/ShortList';
import { openDialog } from '@/shared/ui/dialogs';
import { taxRatesQuery } from './api';
import { ChangeRateForm, RateForm } from './rate-forms';
import { formatPercent, isInForce, type Rate } from './rates';
import { settingsTexts } from './texts';

function describeDays({ starts_on, ends_on }: Rate) {
  const { t } = settingsTexts;
  if (starts_on && ends_on) return `${formatDay(starts_on)} – ${formatDay(ends_on)}`;
  if (starts_on) return t('fromDay', { day: formatDay(starts_on) });
  return ends_on ? t('untilDay', { day: formatDay(ends_on) }) : t('always');
}

function RateName({ rate }: { rate: Rate }) {
  const t = useTexts(settingsTexts);
  const day = today(useWorkspace().time_zone);
  return (
    <Group gap={6} fw={600}>
      {rate.name}
      {rate.is_default && <Badge>{t('default')}</Badge>}
      {!isInForce(rate, day) && (
        <Badge color="gray">{t((rate.starts_on ?? day) > day ? 'coming' : 'ended')}</Badge>
      )}
    </Group>
  );
}

function RateMenu({ rate }: { rate: Rate }) {
  const t = useTexts(settingsTexts);
  const name = `${rate.name} (${formatPercent(rate.percent)})`;
  return (
    <RowMenu
      name={name}
      actions={[
        editAction(name, <RateForm rate={rate} />),
        {
          label: t('change'),
          icon: IconCalendarEvent,
          onClick: () => openDialog(name, <ChangeRateForm rate={rate} />),
        },
        deleteAction(
          name,
          () => deleteRow('tax_rates', rate.id),
          undefined,
          deletionEffects('tax_rates', rate.id),
        ),
      ]}
    />
  );
}

export function TaxRates() {
  const t = useTexts(settingsTexts);
  return (
    <ShortList
      label={t('rates')}
      query={useQuery(taxRatesQuery(useWorkspace().id))}
      empty={t('noRates')}
      add={<AddButton label={t('addRate')} form={<RateForm />} />}
      brief={(rate) => ({
        title: <RateName rate={rate} />,
        detail: describeDays(rate),
        figure: formatPercent(rate.percent),
      })}
      columns={[
        { header: t('name'), cell: (rate) => <RateName rate={rate} /> },
        { header: t('applies'), cell: describeDays },
        { header: t('percent'), align: 'right', cell: (rate) => formatPercent(rate.percent) },
      ]}
      actions={(rate) => <RateMenu rate={rate} />}
    />
  );
}
