import { Alert, Stack, Text } from '@mantine/core';
import { BrowserMultiFormatReader } from '@zxing/browser';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTexts } from '@/shared/i18n/texts';
import { tillTexts } from './texts';

/** Gives the first code that the back camera sees. */
export default function Camera({ onCode }: { onCode: (code: string) => void }) {
  const t = useTexts(tillTexts);
  const video = useRef<HTMLVideoElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const report = useEffectEvent(onCode);

  useEffect(() => {
    let isOver = false;
    const scanning = new BrowserMultiFormatReader().decodeFromConstraints(
      { video: { facingMode: 'environment' } },
      video.current ?? undefined,
      (result) => {
        if (!result || isOver) return;
        isOver = true;
        report(result.getText());
      },
    );
    const controls = scanning.catch(() => setFailed(!isOver));
    return () => {
      isOver = true;
      controls.then((started) => started?.stop());
    };
  }, []);

  if (hasFailed) return <Alert color="yellow">{t('noCamera')}</Alert>;
  return (
    <Stack gap="xs">
      <video ref={video} muted playsInline width="100%" />
      <Text size="sm" c="dimmed">
        {t('cameraHint')}
      </Text>
    </Stack>
  );
}
