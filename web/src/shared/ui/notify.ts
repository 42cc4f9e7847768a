import { notifications } from '@mantine/notifications';
import { describeError } from '../errors/error-texts';

export function notifyDone(message: string) {
  notifications.show({ message, role: 'status' });
}

export function notifyFailed(error: unknown) {
  notifications.show({ message: describeError(error), color: 'red', autoClose: 8000 });
}
