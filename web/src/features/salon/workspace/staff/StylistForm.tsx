import { SimpleGrid, Switch, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { z } from 'zod/mini';
import { useWorkspace } from '@/shared/access/use-permissions';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { EmailInput, PhoneInput } from '@/shared/form/inputs';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatPhone } from '@/shared/format/phone';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { closeDialog, finishDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { CheckList } from '../CheckList';
import { type SalonService, salonServicesQuery } from '../services/api';
import { useSalon } from '../use-salon';
import { type Stylist, saveStylist, setSkills } from './api';
import { ColorChoice, swatches } from './ColorChoice';
import { staffTexts } from './texts';

const schema = z.object({
  name: field.line(120),
  title: field.optional(field.line(80)),
  phone: field.optional(field.phone),
  email: field.optional(field.email),
  color: z.string(),
  is_bookable: z.boolean(),
  skills: z.array(z.string()),
});

export function StylistForm({ person }: { person?: Stylist }) {
  return (
    <Loaded query={useQuery(salonServicesQuery(useWorkspace().id))}>
      {(services) => <Fields person={person} services={services} />}
    </Loaded>
  );
}

/** Someone new starts with every skill, since most do. */
function Fields({ person, services }: { person?: Stylist; services: SalonService[] }) {
  const t = useTexts(staffTexts);
  const { id: business_id, may, staff } = useSalon();
  const isOwnOnly = person !== undefined && !may('staff.update', 'all');
  // If saving the skills fails, trying again must not add the person twice.
  const staffId = useRef(person?.id);
  const form = useZodForm({
    schema,
    initialValues: {
      name: person?.name ?? '',
      title: person?.title ?? '',
      phone: person?.phone ? formatPhone(person.phone) : '',
      email: person?.email ?? '',
      color: person?.color ?? swatches[staff.length % swatches.length] ?? '',
      is_bookable: person?.is_bookable ?? true,
      skills: services
        .filter(({ staff_ids }) => !person || staff_ids.includes(person.id))
        .map(({ id }) => id),
    },
    async submit({ skills, title, phone, email, ...values }) {
      const blanks = {
        title: title ?? undefined,
        phone: phone ?? undefined,
        email: email ?? undefined,
      };
      staffId.current = await saveStylist({
        business_id,
        staff_id: staffId.current,
        ...values,
        ...blanks,
      });
      if (may('staff.manage')) await setSkills(business_id, staffId.current, skills);
    },
    onSuccess: () => finishDialog(person ? commonTexts.t('saved') : t('added')),
  });
  return (
    <Form
      form={form}
      submitLabel={person ? undefined : t('add')}
      onCancel={person ? undefined : closeDialog}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label={t('name')}
          disabled={isOwnOnly}
          data-autofocus
          {...form.getInputProps('name')}
        />
        <TextInput label={t('job')} disabled={isOwnOnly} {...form.getInputProps('title')} />
        <PhoneInput {...form.getInputProps('phone')} />
        <EmailInput {...form.getInputProps('email')} />
      </SimpleGrid>
      <ColorChoice label={t('color')} {...form.getInputProps('color')} />
      {!isOwnOnly && (
        <Switch
          label={t('bookable')}
          {...form.getInputProps('is_bookable', { type: 'checkbox' })}
        />
      )}
      <CheckList
        label={t('skills')}
        options={services}
        disabled={!may('staff.manage')}
        {...form.getInputProps('skills')}
      />
    </Form>
  );
}
