import { useParams } from 'react-router';
import { Receipt } from './Receipt';

export default function ReceiptPage() {
  return <Receipt token={useParams().token ?? ''} />;
}
