import { requireSecretKey } from '../_shared/caller.ts';
import { serviceClient, unwrap } from '../_shared/database.ts';
import { deliverMail } from '../_shared/mail/deliver.ts';
import { serve } from '../_shared/serve.ts';

serve('POST', async (request) => {
  requireSecretKey(request);
  const service = serviceClient();
  const [mail, pruned] = await Promise.all([deliverMail(service), unwrap(service.rpc('prune'))]);
  return { mail, pruned };
});
