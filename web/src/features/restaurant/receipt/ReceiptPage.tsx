import { useQuery } from '@tanstack/react-query';
import { NotFound } from '@/shared/ui/DeadEnd';
import { Found } from '@/shared/ui/Found';
import { ByIdInPath } from '../../payments/ByIdInPath';
import { Receipt } from '../../sales/receipt/Receipt';
import { mealBillQuery } from '../meal/api';

function MealReceipt({ id }: { id: string }) {
  return (
    <Found query={useQuery(mealBillQuery(id))}>
      {({ pay_token }) => (pay_token ? <Receipt token={pay_token} /> : <NotFound />)}
    </Found>
  );
}

export default function ReceiptPage() {
  return <ByIdInPath page={MealReceipt} />;
}
