import { type ComponentType, type FocusEvent, useEffect, useState } from 'react';

/**
 * A field that works at once as `Plain`, and becomes the one with a dropdown when that has been
 * fetched. It stays plain if the fetch fails, while somebody is in it, and while it holds text that it could not read.
 */
export function withStandIn<Props extends object>(
  Plain: ComponentType<Props>,
  fetchFull: () => Promise<ComponentType<Props>>,
) {
  let fetched: ComponentType<Props> | undefined;

  return function Field(props: Props) {
    const [Full, setFull] = useState(() => fetched);
    const [isInUse, setInUse] = useState(false);
    useEffect(() => {
      fetchFull().then((component) => {
        fetched = component;
        setFull(() => component);
      }, console.warn);
    }, []);

    if (Full && !isInUse) return <Full {...props} />;
    return (
      <Plain
        {...props}
        onFocusCapture={() => setInUse(true)}
        onBlur={({ target }: FocusEvent<HTMLInputElement>) => setInUse(target.validity.customError)}
      />
    );
  };
}
