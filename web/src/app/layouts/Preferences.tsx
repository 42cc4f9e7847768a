import { ActionIcon, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { chooseLocale, localeNames, useLocale } from '../../shared/i18n/i18n';
import { useTexts } from '../../shared/i18n/texts';
import { layoutTexts } from './texts';

const look = { variant: 'subtle', color: 'gray', size: 36, radius: 'xl' };

/** The language and theme switches. */
export function Preferences() {
  const t = useTexts(layoutTexts);
  const other = useLocale() === 'vi' ? 'en' : 'vi';
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  const themeLabel = t(isDark ? 'toLight' : 'toDark');
  return (
    <>
      <ActionIcon
        {...look}
        fz="sm"
        fw={600}
        lang={other}
        aria-label={localeNames[other]}
        title={localeNames[other]}
        onClick={() => chooseLocale(other)}
      >
        {other.toUpperCase()}
      </ActionIcon>
      <ActionIcon
        {...look}
        aria-label={themeLabel}
        title={themeLabel}
        onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
      >
        {isDark ? <IconSun size={19} /> : <IconMoon size={19} />}
      </ActionIcon>
    </>
  );
}
