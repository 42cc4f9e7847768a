import { type NotificationData, notifications } from '@mantine/notifications';
import { describeError } from '../errors/error-texts';
import { commonTexts } from '../i18n/common';

export function notify(toast: NotificationData) {
  notifications.show({ closeButtonProps: { 'aria-label': commonTexts.t('dismiss') }, ...toast });
}

export function notifyDone(message: string) {
  notify({ message, role: 'status' });
}

export function notifyFailed(error: unknown) {
  notify({ message: describeError(error), color: 'red', autoClose: 8000 });
}
