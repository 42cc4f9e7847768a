import { Anchor, Group, Stack, Text } from '@mantine/core';
import { type Icon, IconMail, IconMapPin, IconPhone, IconWorld } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFormatAddress } from '@/shared/address/address';
import { formatPhone } from '@/shared/format/phone';
import type { PublicBusiness } from './api';

export function Contact({ business }: { business: PublicBusiness }) {
  const formatAddress = useFormatAddress();
  const { phone, email, website } = business;
  return (
    <Stack component="address" gap="sm" fs="normal">
      <Line icon={IconMapPin}>{formatAddress(business)}</Line>
      <Line icon={IconPhone}>
        <Anchor href={`tel:${phone}`}>{formatPhone(phone)}</Anchor>
      </Line>
      {email && (
        <Line icon={IconMail}>
          <Anchor href={`mailto:${email.replace(/[?&#%]/g, encodeURIComponent)}`}>{email}</Anchor>
        </Line>
      )}
      {website && (
        <Line icon={IconWorld}>
          {/* A check constraint keeps this to http and https. */}
          <Anchor href={website} target="_blank" rel="noreferrer nofollow ugc">
            {website.replace(/^https?:\/\/|\/$/gi, '')}
          </Anchor>
        </Line>
      )}
    </Stack>
  );
}

function Line({ icon: LineIcon, children }: { icon: Icon; children: ReactNode }) {
  return (
    <Group gap="sm" wrap="nowrap" align="flex-start">
      <LineIcon size={22} stroke={1.5} style={{ flex: 'none' }} />
      <Text miw={0}>{children}</Text>
    </Group>
  );
}
