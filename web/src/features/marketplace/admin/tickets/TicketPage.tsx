import { Conversation } from '../../support/Conversation';

export default function TicketPage() {
  return <Conversation />;
}
