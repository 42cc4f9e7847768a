import { Anchor, Stack } from '@mantine/core';
import { useState } from 'react';
import { LinkField } from '@/features/payments/checkout/LinkField';
import { QrCode } from '@/features/payments/checkout/QrCode';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { saleTexts } from './texts';

export function PayLink({ token }: { token: string }) {
  const t = useTexts(saleTexts);
  // Hidden at first, or a customer might scan it in place of the VietQR code beside it.
  const [hasQr, setHasQr] = useState(false);
  const url = `${window.location.origin}/pay/${token}`;
  return (
    <Section title={t('share')} description={t('shareHint')}>
      <Stack>
        <LinkField label={t('link')} url={url} />
        {hasQr ? (
          <QrCode text={url} label={t('linkQr')} size={200} />
        ) : (
          <Anchor
            component="button"
            type="button"
            size="sm"
            me="auto"
            onClick={() => setHasQr(true)}
          >
            {t('showLinkQr')}
          </Anchor>
        )}
      </Stack>
    </Section>
  );
}
