import { useUrlState } from '../../../shared/routing/use-url-state';
import type { PublicBusiness } from '../../marketplace/business/api';
import type { VisitItem } from '../slots/slots';
import type { SalonMenu } from './api';

export const maxServices = 8;

/** The visit so far. It lives in the address, so that it survives Back, a reload and signing in. */
export function useDraft(business: PublicBusiness, menu: SalonMenu) {
  const url = useUrlState();
  const offered = business.services.flatMap((service) => {
    const staffIds = menu.services.find(({ id }) => id === service.id)?.staff_ids;
    return staffIds
      ? [{ ...service, people: business.team_members.filter(({ id }) => staffIds.includes(id)) }]
      : [];
  });

  // ?service=<service>.<person>,<service>
  const lines = url
    .text('service')
    .split(',')
    .slice(0, maxServices)
    .flatMap((entry) => {
      const [serviceId, staffId] = entry.split('.');
      const service = offered.find(({ id }) => id === serviceId);
      return service ? [{ service, person: service.people.find(({ id }) => id === staffId) }] : [];
    });
  const items: VisitItem[] = lines.map(({ service, person }) => ({
    service_id: service.id,
    staff_id: person?.id,
  }));
  const startsAt = Number.isNaN(Date.parse(url.text('at'))) ? undefined : url.text('at');
  const later = startsAt ? 'details' : url.choice('step', ['services', 'time']);

  return {
    offered,
    lines,
    items,
    startsAt,
    step: lines.length === 0 ? 'services' : later,
    total: lines.reduce((sum, { service }) => sum + service.price, 0),
    setItems: (next: VisitItem[]) =>
      url.set(
        {
          service: next
            .map(({ service_id, staff_id }) =>
              staff_id ? `${service_id}.${staff_id}` : service_id,
            )
            .join(','),
        },
        { replace: true },
      ),
    // With a page, the change scrolls to the top.
    goTo: (step: 'services' | 'time') => url.set({ step, at: '', page: '' }),
    setTime: (at: string) => url.set({ at, page: '' }),
  } as const;
}

export type Draft = ReturnType<typeof useDraft>;
