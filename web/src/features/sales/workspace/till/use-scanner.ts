import { useWindowEvent } from '@mantine/hooks';
import { useRef } from 'react';

/** No person types this fast, and no scanner slower. */
const longestPauseMs = 100;

/** Hears a scanner that types its code and presses Enter, wherever the focus is but in a field or a dialog. */
export function useScanner(onCode: (code: string) => void) {
  const heard = useRef({ code: '', at: 0 });
  useWindowEvent(
    'keydown',
    (event) => {
      const { target, key, timeStamp } = event;
      if (target instanceof Element && target.closest('input, textarea, [role=dialog]')) return;
      const code = timeStamp - heard.current.at < longestPauseMs ? heard.current.code : '';
      if (key === 'Enter' && code.length > 1) {
        // Or it would also press the item that was last tapped.
        event.preventDefault();
        heard.current = { code: '', at: 0 };
        onCode(code);
      } else if (key.length === 1 && key !== ' ') {
        heard.current = { code: code + key, at: timeStamp };
      }
    },
    { capture: true },
  );
}
