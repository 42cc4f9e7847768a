import { type GetInputPropsReturnType, schemaResolver, useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { type SubmitEvent, useId } from 'react';
import type { z } from 'zod/mini';
import { describeError } from '../errors/error-texts';
import { toAppError } from '../errors/to-app-error';

interface Options<Typed, Values, Result> {
  /** Name its fields after the columns or arguments, and the server's complaints find them. */
  schema: z.ZodMiniType<Values, Typed>;
  initialValues: NoInfer<Typed>;
  submit: (values: Values) => Promise<Result>;
  onSuccess?: (result: Result, values: Values) => void;
}

/** What `<Form>` needs of a form. */
export interface Submission {
  send: (event: SubmitEvent<HTMLFormElement>) => void;
  isSending: boolean;
  /** A failure that belongs to no field. */
  failure: unknown;
}

/** What a group of inputs needs of a form: that it has these fields. */
export interface FormWith<Field extends string> {
  values: Record<Field, unknown>;
  getInputProps(field: string, options?: { type: 'checkbox' }): GetInputPropsReturnType;
}

/** A Mantine form that validates with zod, submits once, and keeps what was typed on failure. */
export function useZodForm<Typed extends Record<string, unknown>, Values, Result>({
  schema,
  initialValues,
  submit,
  onSuccess,
}: Options<Typed, Values, Result>) {
  const form = useForm<Typed>({
    name: `form${useId().replace(/[^a-z0-9]/gi, '')}`,
    initialValues,
    validate: schemaResolver(schema, { sync: true }),
  });

  const fieldAtFault = (error: unknown) => {
    const { field: named, key } = toAppError(error);
    // Unique constraints are named `<table>_<column>_key`.
    const field = named ?? Object.keys(initialValues).find((name) => key.endsWith(`_${name}_key`));
    return field !== undefined && field in initialValues ? field : undefined;
  };

  const mutation = useMutation({
    mutationFn: submit,
    onSuccess: (result, values) => onSuccess?.(result, values),
    onError: (error) => {
      const field = fieldAtFault(error);
      if (!field) return;
      form.setFieldError(field, describeError(error));
      form.getInputNode(field)?.focus();
    },
  });

  const submission: Submission = {
    send: form.onSubmit(
      (typed) => {
        if (!mutation.isPending) mutation.mutate(schema.parse(typed));
      },
      (errors) => form.getInputNode(Object.keys(errors)[0] ?? '')?.focus(),
    ),
    isSending: mutation.isPending,
    failure: fieldAtFault(mutation.error) ? null : mutation.error,
  };
  return { ...form, ...submission };
}
