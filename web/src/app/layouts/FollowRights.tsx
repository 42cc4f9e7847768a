import { useLiveEvents } from '../../shared/live/use-live-events';

/** Outside an open workspace, which has its own poll: brings a change of rights to the page. */
export function FollowRights() {
  useLiveEvents();
  return null;
}
