import { type InputEvent, useLayoutEffect, useRef, useState } from 'react';

/**
 * For an input whose text is not its value, such as a day or a picker. While it holds text that gave
 * no value, its form is not sent, so the earlier value is never saved in its place.
 */
export function useUnreadText(value: unknown, problemWith: (text: string) => string | undefined) {
  const ref = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<{ text: string; over: unknown; isLeft: boolean }>();
  if (typed && typed.over !== value) setTyped(undefined);
  const problem = typed && problemWith(typed.text);
  useLayoutEffect(() => ref.current?.setCustomValidity(problem ?? ''));

  const leave = () => setTyped((current) => current && { ...current, isLeft: true });
  return {
    text: typed?.text,
    problem,
    /** The problem, once the person has stopped typing. */
    error: typed?.isLeft ? problem : undefined,
    /** The text gave a value, or one was picked. */
    settle: () => setTyped(undefined),
    inputProps: {
      ref,
      onInput: ({ currentTarget }: InputEvent<HTMLInputElement>) =>
        setTyped({ text: currentTarget.value, over: value, isLeft: false }),
      onBlurCapture: leave,
      onInvalid: leave,
    },
  };
}
