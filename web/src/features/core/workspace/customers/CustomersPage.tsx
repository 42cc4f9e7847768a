import { Anchor, Badge, Button, Group } from '@mantine/core';
import { IconAddressBook } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { usePermissions, useWorkspace } from '../../../../shared/access/use-permissions';
import { formatPhone } from '../../../../shared/format/phone';
import { useTexts } from '../../../../shared/i18n/texts';
import { ListControls, ListSearch } from '../../../../shared/list/controls';
import { PagedList } from '../../../../shared/list/PagedList';
import { AddButton } from '../../../../shared/list/record-actions';
import { TitleCell } from '../../../../shared/list/TitleCell';
import { useHasPage } from '../../../../shared/routing/menu';
import { useUrlState } from '../../../../shared/routing/use-url-state';
import { PageHeader } from '../../../../shared/ui/PageHeader';
import { useModulesOnDuty } from '../../rights/catalogue';
import { ModuleTabs, useChosenModule } from '../ModuleTabs';
import { customersQuery } from './api';
import { CustomerForm } from './CustomerForm';
import { CustomerMenu } from './CustomerMenu';
import { customerTexts } from './texts';

export default function CustomersPage() {
  const t = useTexts(customerTexts);
  const url = useUrlState();
  const modules = useModulesOnDuty('customers_read');
  const module = useChosenModule(modules);
  const canAdd = usePermissions().hasDuty('customers_create', module);
  const hasPage = useHasPage();
  const { id: businessId, slug } = useWorkspace();
  const ownPages = `/w/${slug}/${module}/customers`;
  const customers = useQuery(customersQuery(businessId, module, url.text('q'), url.page));
  const add = <AddButton label={t('add')} form={<CustomerForm module={module} />} />;
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          <>
            {hasPage(`${module}/customers/import`) && (
              <Button component={Link} to={`${ownPages}/import`} variant="default">
                {t('import')}
              </Button>
            )}
            {canAdd && add}
          </>
        }
      />
      <ListControls>
        <ModuleTabs modules={modules} />
        <ListSearch label={t('search')} />
      </ListControls>
      <PagedList
        label={t('title')}
        query={customers}
        rowKey={(customer) => customer.id}
        empty={{ icon: IconAddressBook, title: t('none') }}
        columns={[
          {
            header: t('name'),
            cell: ({ id, name, notes }) => (
              <TitleCell
                title={
                  hasPage(`${module}/customers/:customerId`) ? (
                    <Anchor component={Link} to={`${ownPages}/${id}`} inherit>
                      {name}
                    </Anchor>
                  ) : (
                    name
                  )
                }
                detail={notes}
              />
            ),
          },
          {
            header: t('contact'),
            cell: ({ phone, email }) => (
              <TitleCell quiet title={phone ? formatPhone(phone) : '—'} detail={email} />
            ),
          },
          {
            header: t('tags'),
            cell: ({ tags, has_account, is_confirmed }) => (
              <Group gap={4}>
                {!is_confirmed && <Badge color="yellow">{t('unconfirmed')}</Badge>}
                {has_account && <Badge color="blue">{t('hasAccount')}</Badge>}
                {tags.map((tag) => (
                  <Badge key={tag} color="clay">
                    {tag}
                  </Badge>
                ))}
                {is_confirmed && !has_account && tags.length === 0 && '—'}
              </Group>
            ),
          },
        ]}
        actions={(customer) => <CustomerMenu module={module} customer={customer} />}
      />
    </>
  );
}
