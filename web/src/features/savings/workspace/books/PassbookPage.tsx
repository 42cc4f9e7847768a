import { Alert, Anchor, Button, Group, SimpleGrid, Text, Title } from '@mantine/core';
import { IconBan, IconCalendarRepeat } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { today } from '@/shared/dates/days';
import { formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useTexts } from '@/shared/i18n/texts';
import { RowMenu } from '@/shared/list/RowMenu';
import { editAction } from '@/shared/list/record-actions';
import { BackLink } from '@/shared/ui/BackLink';
import { openDialog } from '@/shared/ui/dialogs';
import { Found } from '@/shared/ui/Found';
import { PageHeader } from '@/shared/ui/PageHeader';
import { Section } from '@/shared/ui/Section';
import { Obstacle } from '../counter/Obstacle';
import { PayoutForm } from '../counter/PayoutForm';
import { RequestButtons } from '../counter/RequestButtons';
import { TopUpForm } from '../counter/TopUpForm';
import { VoidForm } from '../counter/VoidForm';
import { EntryList } from '../ledger/EntryList';
import { ledgerTexts } from '../ledger/texts';
import { savingsTexts } from '../texts';
import { formatBookNumber, useDesk } from '../use-desk';
import { hasMaturity, type Passbook, passbookQuery } from './api';
import { BookFacts } from './BookFacts';
import { BookBadge } from './BookList';
import { EditBookForm, MaturityForm } from './book-forms';
import { passbookTexts } from './texts';

export default function PassbookPage() {
  const { bookId = '' } = useParams();
  return (
    <Found query={useQuery(passbookQuery(useDesk().id, bookId))}>
      {(book) => <Details book={book} />}
    </Found>
  );
}

function Details({ book }: { book: Passbook }) {
  const t = useTexts(passbookTexts);
  const { base, zone, may } = useDesk();
  const title = savingsTexts.t('bookNumber', { number: formatBookNumber(book.number) });
  const isFree = book.status === 'open' && !book.request;
  const maturesToday =
    hasMaturity(book) && book.period_start === today(zone) && book.period_start !== book.opened_on;
  const opens = (label: string, form: ReactNode, variant = 'filled') => (
    <Button variant={variant} aria-haspopup="dialog" onClick={() => openDialog(label, form)}>
      {label}
    </Button>
  );

  return (
    <>
      <BackLink to={`${base}/books`}>{t('title')}</BackLink>
      <PageHeader
        title={title}
        description={
          may('customers.read') && (
            <Anchor component={Link} to={`${base}/depositors/${book.depositor_id}`}>
              {book.depositor_name}
            </Anchor>
          )
        }
        actions={
          <RowMenu
            name={title}
            actions={[
              may('books.update') && editAction(title, <EditBookForm book={book} />),
              may('books.update') &&
                hasMaturity(book) && {
                  label: t('changeMaturity'),
                  icon: IconCalendarRepeat,
                  onClick: () => openDialog(t('changeMaturity'), <MaturityForm book={book} />),
                },
              may('books.delete') &&
                (isFree || book.status === 'unfunded') && {
                  label: t('voidBook'),
                  icon: IconBan,
                  destructive: true,
                  onClick: () => openDialog(t('voidBook'), <VoidForm book={book} />),
                },
            ]}
          />
        }
      />
      <SimpleGrid cols={{ base: 1, md: 2 }} mb="lg" style={{ alignItems: 'start' }}>
        <Section aria-label={savingsTexts.t('balance')}>
          <Group justify="space-between">
            <Text c="dimmed">{savingsTexts.t('balance')}</Text>
            <BookBadge book={book} />
          </Group>
          <Text fz={34} fw={700} mb="sm">
            {formatMoney(book.balance)}
          </Text>
          {isFree && maturesToday && (
            <Alert color="jade" mb="md">
              {t('maturesToday')}
            </Alert>
          )}
          {isFree && book.stopped_on && (
            <Alert color="blue" mb="md">
              {t('stoppedOn', { day: formatDay(book.stopped_on) })}
            </Alert>
          )}
          <Obstacle book={book} mb="md" />
          <Group gap="xs">
            {isFree &&
              may('transactions.withdraw') &&
              book.waiting_interest > 0 &&
              opens(
                t('payInterest'),
                <PayoutForm book={book} action="withdraw" suggested={book.waiting_interest} />,
              )}
            {isFree &&
              may('transactions.deposit') &&
              (book.term_months === 0 || maturesToday) &&
              opens(t('topUp'), <TopUpForm book={book} />)}
            {isFree &&
              may('transactions.withdraw') &&
              opens(t('withdraw'), <PayoutForm book={book} action="withdraw" />)}
            {isFree &&
              may('books.close') &&
              opens(t('close'), <PayoutForm book={book} action="close" />, 'default')}
            <RequestButtons book={book} />
          </Group>
          {book.note && (
            <Text size="sm" c="dimmed" mt="md" style={{ whiteSpace: 'pre-line' }}>
              {book.note}
            </Text>
          )}
        </Section>
        <Section>
          <BookFacts book={book} />
        </Section>
      </SimpleGrid>
      {may('transactions.read') && (
        <>
          <Group justify="space-between" mb="sm">
            <Title order={2}>{ledgerTexts.t('title')}</Title>
            <Button component={Link} to="statement" variant="default">
              {t('statement')}
            </Button>
          </Group>
          <EntryList filter={{ book_id: book.id }} />
        </>
      )}
    </>
  );
}
