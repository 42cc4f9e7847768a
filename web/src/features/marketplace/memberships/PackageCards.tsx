import { Button, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useLocale } from '@/shared/i18n/i18n';
import { useTexts } from '@/shared/i18n/texts';
import { withNext } from '@/shared/routing/next';
import { useUser } from '@/shared/session/session';
import { openDialog } from '@/shared/ui/dialogs';
import { Loaded } from '@/shared/ui/states';
import { type Package, packagesOnSaleQuery } from './api';
import { OrderDialog } from './OrderDialog';
import { PackageCard } from './PackageCard';
import { membershipTexts } from './texts';

/** What is on sale. Inside a workspace, `current` is that business's package. */
export function PackageCards({ current }: { current?: Package }) {
  const t = useTexts(membershipTexts);
  const locale = useLocale();
  const user = useUser();

  function action(offer: Package) {
    if (offer.price === 0) {
      return (
        !current && (
          <Button component={Link} to="/apply" variant="default">
            {t('apply')}
          </Button>
        )
      );
    }
    const isUpgrade = current && offer.rank > current.rank;
    const verb = offer.id === current?.id ? 'renew' : isUpgrade ? 'upgrade' : 'choose';
    const label = t(verb, { name: offer[`name_${locale}`] });
    return user ? (
      <Button
        aria-haspopup="dialog"
        onClick={() => openDialog(label, <OrderDialog offer={offer} />)}
      >
        {label}
      </Button>
    ) : (
      <Button component={Link} to={withNext('/sign-in', '/packages')}>
        {label}
      </Button>
    );
  }

  return (
    <Loaded query={useQuery(packagesOnSaleQuery)}>
      {(packages) => (
        <>
          <SimpleGrid cols={{ base: 1, md: 3 }}>
            {packages.map((offer) => (
              <PackageCard
                key={offer.id}
                offer={offer}
                below={packages.findLast(({ rank }) => rank < offer.rank)}
                isCurrent={offer.id === current?.id}
                action={action(offer)}
              />
            ))}
          </SimpleGrid>
          <Text size="sm" c="dimmed" mt="md">
            {t('terms')}
          </Text>
        </>
      )}
    </Loaded>
  );
}
