import { Box, Button, Paper, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import type { Workspace } from '@/shared/access/my-access';
import type { Tables } from '@/shared/database.types';
import { formatDateTime } from '@/shared/format/time';
import { commonTexts } from '@/shared/i18n/common';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { useAction } from '@/shared/ui/use-action';
import { BusinessName } from '../admin/businesses/BusinessName';
import { AnswerForm } from './AnswerForm';
import { conversationQuery, setTicketStatus, type Ticket } from './api';
import { TicketBadge } from './TicketBadge';
import { ticketTexts } from './texts';

/** The ticket that the address names, as a business sees it or, without one, as the platform does. */
export function Conversation({ business }: { business?: Workspace }) {
  const t = useTexts(ticketTexts);
  const { ticketId = '' } = useParams();
  const conversation = useQuery(conversationQuery(ticketId, business?.id));
  const change = useAction(
    (step: Parameters<typeof setTicketStatus>) => setTicketStatus(...step),
    commonTexts.t('saved'),
  );
  const nextStatuses: Record<Ticket['status'], Ticket['status'][]> = {
    open: business ? ['closed'] : ['in_progress', 'closed'],
    in_progress: ['closed'],
    closed: ['open'],
  };

  return (
    <Found query={conversation}>
      {(ticket) => (
        <Box maw={780}>
          <BackLink to={business ? `/w/${business.slug}/support` : '/admin/tickets'}>
            {t(business ? 'title' : 'platformTitle')}
          </BackLink>
          <PageHeader
            title={ticket.subject}
            description={!business && <BusinessName name={ticket.business_name} />}
            actions={
              <>
                <TicketBadge status={ticket.status} />
                {nextStatuses[ticket.status].map((status) => (
                  <Button
                    key={status}
                    variant="default"
                    disabled={change.isPending}
                    // The second half of a double click would land on the button that undoes the first.
                    onClick={(event) => event.detail > 1 || change.mutate([ticket, status])}
                  >
                    {t(`to.${status}`)}
                  </Button>
                ))}
              </>
            }
          />
          <Stack component="ol" aria-label={t('messages')} aria-live="polite" p={0} mb="lg">
            {ticket.ticket_messages.map((message) => (
              <Message
                key={message.id}
                message={message}
                isOurs={message.is_from_platform === !business}
                timeZone={business?.time_zone}
              />
            ))}
          </Stack>
          <Section>
            <AnswerForm
              key={ticket.id}
              ticketId={ticket.id}
              reopens={Boolean(business) && ticket.status === 'closed'}
            />
          </Section>
        </Box>
      )}
    </Found>
  );
}

function Message({
  message,
  isOurs,
  timeZone,
}: {
  message: Tables<'ticket_messages'>;
  isOurs: boolean;
  timeZone?: string;
}) {
  const t = useTexts(ticketTexts);
  const about = [
    message.author_name,
    message.is_from_platform && t('platform'),
    formatDateTime(message.created_at, timeZone),
  ];
  return (
    <Paper
      component="li"
      withBorder={!isOurs}
      px="md"
      py="sm"
      maw="86%"
      bg={isOurs ? 'var(--mantine-primary-color-light)' : undefined}
      style={{ listStyle: 'none', alignSelf: isOurs ? 'flex-end' : 'flex-start' }}
    >
      <Text size="xs" c="dimmed" mb={2}>
        {about.filter(Boolean).join(' · ')}
      </Text>
      <Text style={{ whiteSpace: 'pre-line' }}>{message.body}</Text>
    </Paper>
  );
}
