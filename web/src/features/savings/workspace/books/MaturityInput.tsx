import { Radio, type RadioGroupProps, Stack } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { maturities } from './api';
import { passbookTexts } from './texts';

export function MaturityInput(props: Omit<RadioGroupProps, 'children'>) {
  const t = useTexts(passbookTexts);
  return (
    <Radio.Group label={t('onMaturity')} {...props}>
      <Stack gap="xs" mt={6}>
        {maturities.map((choice) => (
          <Radio key={choice} value={choice} label={t(choice)} description={t(`${choice}.hint`)} />
        ))}
      </Stack>
    </Radio.Group>
  );
}
