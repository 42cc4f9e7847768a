import { type GetInputPropsReturnType, schemaResolver, useForm } from '@mantine/form';
import isEqual from 'fast-deep-equal';
import {
  type ReactNode,
  type Ref,
  type SubmitEvent,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import type { z } from 'zod/mini';
import { describeError } from '../errors/error-texts';
import { toAppError } from '../errors/to-app-error';
import { useWrite } from '../ui/use-write';
import { changesOf, type Fields } from './changes';
import { keepDraft, readDraft } from './drafts';
import { useUnsaved } from './unsaved';

export interface FormOptions<Typed, Values, Result> {
  /** Name its fields after the columns or arguments, and the server's complaints find them. */
  schema: z.ZodMiniType<Values, Typed>;
  initialValues: NoInfer<Typed>;
  /** What becomes of unsaved input on leaving. The default is to ask. */
  unsaved?: 'ask' | 'drop' | { keepAs: string };
  /** Runs first, and may change the fields. False stops the form without an error. */
  prepare?: () => Promise<boolean>;
  /** What else this would change, in sentences. They are shown, and the form must be sent again. */
  affects?: (values: Values) => Promise<string[]>;
  submit: (values: Values) => Promise<Result>;
  onSuccess?: (result: Result, values: Values) => void;
}

/** What `<Form>` needs of a form. */
export interface Submission {
  element: Ref<HTMLFormElement>;
  send: (event: SubmitEvent<HTMLFormElement>) => void;
  isSending: boolean;
  /** A failure that belongs to no field. */
  failure: unknown;
  effects: string[];
  notice?: ReactNode;
}

/** What a group of inputs needs of a form: that it has these fields. */
export interface FormWith<Field extends string> {
  values: Record<Field, unknown>;
  getInputProps(field: string, options?: { type: 'checkbox' }): GetInputPropsReturnType;
}

/** Thrown in place of a write when the form has something to show first. */
const held = new Error('The form is waiting for an answer.');

/** A Mantine form that validates with zod, submits once, and never drops what was typed. */
export function useZodForm<Typed extends Fields, Values, Result>(
  options: FormOptions<Typed, Values, Result>,
) {
  const { schema, initialValues, unsaved = 'ask', prepare, affects, submit, onSuccess } = options;
  const draftName = typeof unsaved === 'object' ? unsaved.keepAs : undefined;
  const element = useRef<HTMLFormElement>(null);
  /** The fields as they were when nothing was left to save. */
  const saved = useRef(initialValues);
  const [start] = useState(() => ({ ...initialValues, ...(draftName && readDraft(draftName)) }));
  const [warning, setWarning] = useState<{ typed: Typed; effects: string[] }>();
  const form = useForm<Typed>({
    name: `form${useId().replace(/[^a-z0-9]/gi, '')}`,
    initialValues: start,
    validate: schemaResolver(schema, { sync: true }),
  });

  const keep = () => draftName && keepDraft(draftName, changesOf(saved.current, form.getValues()));
  useEffect(() => void keep());
  useUnsaved(
    () =>
      unsaved === 'ask' && !isEqual(form.getValues(), saved.current) && (element.current ?? true),
  );

  /** Shows each complaint at its field, and goes to the first. */
  function isReadable() {
    const [invalid] = Object.keys(form.validate().errors);
    // An input that holds text which it could not turn into a value marks itself: see `useUnreadText`.
    const unread = [...(element.current?.querySelectorAll('input') ?? [])].filter(
      (input) => input.validity.customError && !input.checkValidity(),
    );
    (unread[0] ?? form.getInputNode(invalid ?? ''))?.focus();
    return invalid === undefined && unread.length === 0;
  }

  const fieldAtFault = (error: unknown) => {
    const { field: named, key } = toAppError(error);
    // Unique constraints are named `<table>_<column>_key`.
    const field = named ?? Object.keys(initialValues).find((name) => key.endsWith(`_${name}_key`));
    return field !== undefined && field in initialValues ? field : undefined;
  };

  const write = useWrite({
    async mutationFn() {
      if (prepare && !((await prepare()) && isReadable())) throw held;
      const typed = form.getValues();
      const values = schema.parse(typed);
      const effects = (await affects?.(values)) ?? [];
      if (effects.length > 0 && !isEqual(warning, { typed, effects })) {
        setWarning({ typed, effects });
        throw held;
      }
      const result = await submit(values);
      saved.current = typed;
      keep();
      setWarning(undefined);
      return { result, values };
    },
    onSuccess: ({ result, values }) => onSuccess?.(result, values),
    onError(error) {
      const field = fieldAtFault(error);
      if (!field) return;
      form.setFieldError(field, describeError(error));
      form.getInputNode(field)?.focus();
    },
  });

  const submission: Submission = {
    element,
    send(event) {
      event.preventDefault();
      if (isReadable()) write.mutate();
    },
    isSending: write.isPending,
    failure: write.error === held || fieldAtFault(write.error) ? null : write.error,
    effects: warning && isEqual(warning.typed, form.values) ? warning.effects : [],
  };

  /** Empties a form that stays on the page for the next entry. */
  function reset() {
    saved.current = initialValues;
    form.setValues(initialValues);
    keep();
  }
  return { ...form, ...submission, saved, reset };
}
