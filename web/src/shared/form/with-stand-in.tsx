import { type ComponentType, useEffect, useState } from 'react';

/**
 * A field that works at once as `Plain`, and becomes the one with a dropdown when that has been
 * fetched. It stays plain if the fetch fails, and for as long as somebody is in it.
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
        onBlurCapture={() => setInUse(false)}
      />
    );
  };
}
