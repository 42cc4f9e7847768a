import type { Order } from '../../meal/api';
import { orderCode } from '../../states';
import { askForReason } from '../ReasonForm';
import { cancelOrder } from './api';
import { kitchenTexts } from './texts';

const { t } = kitchenTexts;

export const askToCancel = ({ id, number, status }: Pick<Order, 'id' | 'number' | 'status'>) =>
  askForReason({
    title: t('cancel'),
    message: t(status === 'served' ? 'cancelServedAsk' : 'cancelAsk', { code: orderCode(number) }),
    suggestions: [t('why.outOfStock'), t('why.changedMind'), t('why.mistake')],
    action: (reason) => cancelOrder(id, status, reason),
    done: t('cancelled'),
  });
