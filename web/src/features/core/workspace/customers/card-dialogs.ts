import { confirmAction } from '@/shared/ui/dialogs';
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

export const askToInvite = (card: Customer) =>
  confirmAction({
    title: t('invite'),
    message: t('inviteWarning', { email: card.email ?? '' }),
    action: () => inviteCustomer(card),
    done: t('invited'),
  });

export const askToUnlink = (card: Customer) =>
  confirmAction({
    title: t('unlink'),
    message: t('unlinkWarning', { name: card.name }),
    action: () => unlinkCustomer(card),
    done: t('unlinked'),
  });
