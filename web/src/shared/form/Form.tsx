import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';
import { Effects } from '../ui/Effects';
import { ErrorAlert } from '../ui/ErrorAlert';
import type { Submission } from './use-zod-form';

/** For a form that is one step of several: its button, and what follows a save. */
export interface NextStep {
  label: string;
  go: () => Promise<void>;
}

interface Props {
  form: Submission;
  submitLabel?: string;
  destructive?: boolean;
  /** One button as wide as the form, for short forms that fill a card. */
  wide?: boolean;
  /** For a long form whose button stays in sight. */
  buttonsClassName?: string;
  onCancel?: () => void;
  children?: ReactNode;
}

export function Form(props: Props) {
  const { form, submitLabel, destructive, wide, buttonsClassName, onCancel, children } = props;
  const t = useTexts(commonTexts);
  const stack = useRef<HTMLDivElement>(null);
  const wasSending = useRef(false);
  // After Enter in the first field of a long form, the reason that it stopped is out of sight.
  useEffect(() => {
    if (wasSending.current && !form.isSending) {
      const alerts = stack.current?.querySelectorAll<HTMLElement>(':scope > [role=alert]') ?? [];
      const alert = [...alerts].at(-1);
      // The margin clears the page's header and leaves room for the button.
      alert?.style.setProperty('scroll-margin', '80px');
      alert?.scrollIntoView({ block: 'nearest' });
    }
    wasSending.current = form.isSending;
  }, [form.isSending]);
  return (
    <form ref={form.element} onSubmit={form.send} noValidate>
      <Stack ref={stack}>
        {children}
        {form.notice}
        <Effects effects={form.effects} />
        <ErrorAlert error={form.failure} />
        <Group justify="flex-end" gap="xs" mt={4} className={buttonsClassName}>
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              {t(destructive ? 'goBack' : 'cancel')}
            </Button>
          )}
          <Button
            type="submit"
            color={destructive ? 'red' : undefined}
            size={wide ? 'md' : undefined}
            fullWidth={wide}
            loading={form.isSending}
            // The second half of a double click would answer a warning that nobody has read.
            onClick={(event) => event.detail > 1 && event.preventDefault()}
          >
            {form.effects.length > 0 ? t('anyway') : (submitLabel ?? t('save'))}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
