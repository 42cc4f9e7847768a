import { useWorkspace } from '@/shared/access/use-permissions';
import { Conversation } from '../../support/Conversation';

export default function TicketPage() {
  return <Conversation business={useWorkspace()} />;
}
