import { confirmAction } from '../../../../shared/ui/dialogs';
import { type Customer, confirmCustomer, inviteCustomer, unlinkCustomer } from './api';
import { contactOf } from './contact';
import { customerTexts } from './texts';

const { t } = customerTexts;

export const askToConfirm = (card: Customer) =>
  confirmAction({
    title: t('confirm'),
    message: t(card.has_account ? 'confirmAccount' : 'confirmGuest', {
      name: card.name,
      contact: contactOf(card),
    }),
    action: () => confirmCustomer(card),
    done: t('confirmed'),
  });

export const askToInvite = ({ id, email }: Customer) =>
  confirmAction({
    title: t('invite'),
    message: t('inviteWarning', { email: email ?? '' }),
    action: () => inviteCustomer(id),
    done: t('invited'),
  });

export const askToUnlink = ({ id, name }: Customer) =>
  confirmAction({
    title: t('unlink'),
    message: t('unlinkWarning', { name }),
    action: () => unlinkCustomer(id),
    done: t('unlinked'),
  });
