import { Alert, Box, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { formatMoney } from '@/shared/format/money';
import { formatDay } from '@/shared/format/time';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { BackLink } from '@/shared/ui/BackLink';
import { NotFound } from '@/shared/ui/DeadEnd';
import { Facts } from '@/shared/ui/Facts';
import { PageHeader } from '@/shared/ui/PageHeader';
import { PriceLines } from '@/shared/ui/PriceLines';
import { PrintButton } from '@/shared/ui/PrintButton';
import { Loaded } from '@/shared/ui/states';
import { counterTexts } from '../counter/texts';
import { Working } from '../counter/Working';
import { moneyInWords } from '../money-in-words';
import { Sheet } from '../Sheet';
import { savingsTexts } from '../texts';
import { formatBookNumber, useDesk } from '../use-desk';
import { type LedgerLine, type Mend, wholeLedgerQuery } from './api';
import { MendEntries } from './MendEntries';
import { ledgerTexts } from './texts';

export default function SlipPage() {
  const { entryId = '' } = useParams();
  return (
    <Loaded query={useQuery(wholeLedgerQuery(useDesk().id, { entry_id: entryId }))}>
      {([entry]) => (entry ? <Slip entry={entry} /> : <NotFound />)}
    </Loaded>
  );
}

const slips = {
  opening: 'slip.in',
  deposit: 'slip.in',
  withdrawal: 'slip.out',
  interest: 'slip.other',
} as const;

function Slip({ entry }: { entry: LedgerLine }) {
  const t = useTexts(ledgerTexts);
  const word = useTexts(savingsTexts);
  const { base, may } = useDesk();
  const { mend, book_number } = entry;
  const title = t(mend ? 'slip.mend' : slips[entry.kind]);
  const book = word('bookNumber', { number: formatBookNumber(book_number) });
  return (
    <Box maw={640}>
      {may('books.read') ? (
        <BackLink to={`${base}/books/${entry.book_id}`}>{book}</BackLink>
      ) : (
        <BackLink to={`${base}/ledger`}>{t('title')}</BackLink>
      )}
      <PageHeader title={title} actions={<PrintButton />} />
      <Sheet title={`${title} ${entry.reference}`}>
        {entry.is_reversed && <Alert color="red">{t('reversed')}</Alert>}
        <Facts
          facts={[
            [word('date'), formatDay(entry.booked_on)],
            [word('depositor'), entry.depositor_name],
            [word('book'), formatBookNumber(book_number)],
            [word('reason'), entry.reason],
            [t('countsFrom'), entry.is_correction && formatDay(entry.value_on)],
            [t('balanceAfter'), !mend && formatMoney(entry.balance)],
          ]}
        />
        {mend ? <MendSums mend={mend} /> : <Sums entry={entry} />}
        <SimpleGrid cols={2} ta="center" mt="md">
          {[
            [word('depositor'), entry.depositor_name],
            [t('teller'), entry.teller_name],
          ].map(([role, name]) => (
            <div key={role}>
              <Text fw={600}>{role}</Text>
              <Text size="xs" c="dimmed" mb={56}>
                {t('sign')}
              </Text>
              <Text size="sm">{name}</Text>
            </div>
          ))}
        </SimpleGrid>
      </Sheet>
    </Box>
  );
}

function InWords({ amount }: { amount: number }) {
  const t = useTexts(ledgerTexts);
  return <Text fs="italic">{t('inWords', { words: moneyInWords(amount, useLocale()) })}</Text>;
}

function Sums({ entry }: { entry: LedgerLine }) {
  const word = useTexts(savingsTexts);
  const { entryName } = useDesk();
  const { interest, working } = entry;
  const cash = Math.abs(entry.amount);
  return (
    <>
      <PriceLines
        lines={
          interest
            ? [
                [counterTexts.t('principal'), cash - interest],
                [word('interest'), interest],
              ]
            : [[entryName(entry), cash]]
        }
        total={[word('total'), cash]}
      />
      <InWords amount={cash} />
      <Working lines={working ?? []} />
    </>
  );
}

/** The depositor signs for a correction's right amount, and for the cash that a reversal or a void undoes. */
function MendSums({ mend }: { mend: Mend }) {
  const t = useTexts(ledgerTexts);
  const cash = mend.entries.filter(({ kind }) => kind !== 'interest');
  const right = cash.find(({ is_reversal }) => !is_reversal);
  const signed = Math.abs(right?.amount ?? cash.reduce((sum, { amount }) => sum + amount, 0));
  return (
    <>
      <div>
        <Text fw={700}>{`${t(right ? 'rightAmount' : 'undone')}: ${formatMoney(signed)}`}</Text>
        <InWords amount={signed} />
      </div>
      <MendEntries mend={mend} />
    </>
  );
}
