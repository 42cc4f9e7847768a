import { Badge, Box } from '@mantine/core';
import { IconArchive, IconPencil, IconPercentage } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { deletionEffects } from '@/shared/deletion/effects';
import { formatDay } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { Rows } from '@/shared/list/Rows';
import { AddButton, deleteAction } from '@/shared/list/record-actions';
import { TitleCell } from '@/shared/list/TitleCell';
import { openDialog } from '@/shared/ui/dialogs';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Loaded } from '@/shared/ui/states';
import { useAction } from '@/shared/ui/use-action';
import { savingsTexts } from '../texts';
import { useDesk } from '../use-desk';
import { deleteSavingsType, type SavingsType, savingsOfferQuery, updateSavingsType } from './api';
import { termTexts } from './texts';
import { NewTypeForm, RateChangeForm, TypeNameForm } from './type-forms';

export default function TypesPage() {
  const t = useTexts(termTexts);
  const { id, may, typeName, rateName } = useDesk();
  const retire = useAction(
    (type: SavingsType) => updateSavingsType(type.id, { is_retired: !type.is_retired }),
    commonTexts.t('saved'),
  );
  const rateCell = (type: SavingsType) => (
    <TitleCell
      quiet
      title={rateName(type.percent)}
      detail={type.coming_rates
        .map(({ percent, effective_on }) =>
          t('rateFrom', { rate: rateName(percent), day: formatDay(effective_on) }),
        )
        .join('\n')}
    />
  );
  const canManage = may('types.manage');
  const menuOf = (type: SavingsType) => (
    <RowMenu
      name={typeName(type)}
      actions={[
        may('regulations.update') && {
          label: t('changeRate'),
          icon: IconPercentage,
          onClick: () => openDialog(typeName(type), <RateChangeForm type={type} />),
        },
        canManage && {
          label: t('rename'),
          icon: IconPencil,
          onClick: () => openDialog(typeName(type), <TypeNameForm type={type} />),
        },
        canManage && {
          label: t(type.is_retired ? 'offer' : 'retire'),
          icon: IconArchive,
          onClick: () => retire.mutate(type),
        },
        canManage &&
          type.term_months > 0 &&
          deleteAction(
            typeName(type),
            () => deleteSavingsType(type.id),
            undefined,
            deletionEffects('savings_types', type.id),
          ),
      ]}
    />
  );
  return (
    <Box maw={860}>
      <PageHeader
        title={t('types')}
        description={t('typesLead')}
        actions={canManage && <AddButton label={t('add')} form={<NewTypeForm />} />}
      />
      <Loaded query={useQuery(savingsOfferQuery(id))}>
        {({ types }) => (
          <Rows
            label={t('types')}
            rows={types}
            rowKey={(type) => type.id}
            columns={[
              {
                header: savingsTexts.t('type'),
                cell: (type) => <TitleCell title={typeName(type)} />,
              },
              { header: savingsTexts.t('rate'), cell: rateCell },
              {
                header: commonTexts.t('status'),
                cell: ({ is_retired }) => (
                  <Badge color={is_retired ? 'gray' : 'jade'}>
                    {t(is_retired ? 'retired' : 'offered')}
                  </Badge>
                ),
              },
            ]}
            actions={menuOf}
          />
        )}
      </Loaded>
    </Box>
  );
}
