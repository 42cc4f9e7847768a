import { Button, Container, Group, SegmentedControl } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from 'react-router';
import { useTexts } from '@/shared/i18n/texts';
import { Found } from '@/shared/ui/Found';
import { PrintButton } from '@/shared/ui/PrintButton';
import { Loaded } from '@/shared/ui/states';
import { billQuery } from '../../payments/checkout/api';
import { type ReceiptFacts, receiptQuery } from './api';
import { papers, Slip } from './Slip';
import { receiptTexts } from './texts';

function Printable({ token, facts }: { token: string; facts: ReceiptFacts }) {
  const t = useTexts(receiptTexts);
  const navigate = useNavigate();
  const isFirstPage = useLocation().key === 'default';
  const bill = useQuery({ ...billQuery(token), enabled: facts.has_bill });
  // A till keeps its roll.
  const [paper, setPaper] = useLocalStorage<string>({
    key: 'tiem.paper',
    defaultValue: papers[0],
    getInitialValueInEffect: false,
  });
  return (
    <Container size={380} pt="lg" pb={64}>
      <Group justify="space-between" gap="xs" mb="md">
        {(facts.has_bill || !isFirstPage) && (
          <Button
            variant="default"
            px="sm"
            onClick={() => (isFirstPage ? navigate(`/pay/${token}`) : navigate(-1))}
          >
            {t('back')}
          </Button>
        )}
        <SegmentedControl
          aria-label={t('paper')}
          data={papers.map((value) => ({ value, label: `${value} mm` }))}
          value={paper}
          onChange={setPaper}
        />
        <PrintButton />
      </Group>
      {facts.has_bill ? (
        <Loaded query={bill}>{(money) => <Slip {...facts} bill={money} paper={paper} />}</Loaded>
      ) : (
        <Slip {...facts} paper={paper} />
      )}
    </Container>
  );
}

/** The one receipt, of a sale in any trade or of a bill alone. */
export function Receipt({ token }: { token: string }) {
  return (
    <Found query={useQuery(receiptQuery(token))}>
      {(facts) => <Printable token={token} facts={facts} />}
    </Found>
  );
}
