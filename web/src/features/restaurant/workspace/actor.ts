import { restaurantTexts } from '../texts';

interface Acted {
  actor_id: string | null;
  actor: { full_name: string | null } | null;
}

/** The staff can see each other's profiles and no guest's, so a hidden one is a guest or has left. */
export const actorName = ({ actor_id, actor }: Acted) =>
  actor?.full_name ?? (actor_id ? restaurantTexts.t(actor ? 'colleague' : 'guest') : '—');
