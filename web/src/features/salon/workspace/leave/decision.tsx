import { Alert, Anchor, List, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { z } from 'zod/mini';
import { Form } from '@/shared/form/Form';
import * as field from '@/shared/form/fields';
import { useZodForm } from '@/shared/form/use-zod-form';
import { formatDateTime } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { TitleCell } from '@/shared/list/TitleCell';
import { closeDialog, finishDialog, openDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { useSalon } from '../use-salon';
import { conflictsQuery, decideTimeOff, type TimeOff } from './api';
import { formatSpan } from './span';
import { leaveTexts } from './texts';

export function Conflicts({ leave }: { leave: TimeOff }) {
  const t = useTexts(leaveTexts);
  const { id, base, zone } = useSalon();
  return (
    <Loaded query={useQuery(conflictsQuery(id, leave.id))}>
      {({ count, first }) =>
        count === 0 ? (
          <Text>{t('noConflicts')}</Text>
        ) : (
          <Alert color="yellow" title={t('conflicts', { count })}>
            <List size="sm" spacing={4}>
              {first.map((booking) => (
                <List.Item key={booking.id}>
                  <Anchor component={Link} to={`${base}/bookings/${booking.id}`} inherit>
                    {formatDateTime(booking.starts_at, zone)}
                  </Anchor>
                  {` · ${booking.customer_name} · ${booking.service_name}`}
                </List.Item>
              ))}
            </List>
          </Alert>
        )
      }
    </Loaded>
  );
}

export function DecisionForm({ leave, approves }: { leave: TimeOff; approves: boolean }) {
  const t = useTexts(leaveTexts);
  const { zone } = useSalon();
  const form = useZodForm({
    schema: z.object({ answer: field.optional(field.line(300)) }),
    initialValues: { answer: '' },
    submit: ({ answer }) => decideTimeOff(leave, approves, answer ?? undefined),
    onSuccess(stranded) {
      finishDialog(t(approves ? 'approved' : 'rejected'));
      if (stranded.length > 0) openDialog(t('showConflicts'), <Conflicts leave={leave} />, 'lg');
    },
  });
  return (
    <Form form={form} submitLabel={t(approves ? 'approve' : 'reject')} onCancel={closeDialog}>
      <TitleCell title={formatSpan(leave, zone)} detail={leave.reason} />
      {approves && <Conflicts leave={leave} />}
      <TextInput label={t('answer')} {...form.getInputProps('answer')} />
    </Form>
  );
}
