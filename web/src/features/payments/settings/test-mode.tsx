import { Alert, Switch } from '@mantine/core';
import { IconFlask } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useWorkspace } from '@/shared/access/use-permissions';
import { useTexts } from '@/shared/i18n/texts';
import { Section } from '@/shared/ui/Section';
import { Loaded } from '@/shared/ui/states';
import { useAction } from '@/shared/ui/use-action';
import { setTestMode, testModeQuery } from './api';
import { settingsTexts } from './texts';

export function TestModeNotice() {
  const t = useTexts(settingsTexts);
  const { data: isOn } = useQuery(testModeQuery(useWorkspace().id));
  if (!isOn) return null;
  return (
    <Alert color="clay" icon={<IconFlask />} mb="md">
      {t('testModeNotice')}
    </Alert>
  );
}

export function TestModeSection() {
  const t = useTexts(settingsTexts);
  const { id } = useWorkspace();
  const change = useAction(
    (isOn: boolean) => setTestMode(id, isOn),
    (isOn) => t(isOn ? 'testModeOn' : 'testModeOff'),
  );
  return (
    <Section title={t('testMode')} description={t('testModeLead')}>
      <Loaded query={useQuery(testModeQuery(id))}>
        {(isOn) => (
          <Switch
            label={t('allowSimulation')}
            checked={change.isPending ? change.variables : isOn}
            onChange={() => change.isPending || change.mutate(!isOn)}
          />
        )}
      </Loaded>
    </Section>
  );
}
