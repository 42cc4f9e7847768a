import isEqual from 'fast-deep-equal';
import { useRef, useState } from 'react';
import { type Clash, Clashes } from './Clashes';
import { changesOf, type Fields } from './changes';
import { type FieldView, viewOf } from './field-view';
import { merge } from './merge';
import type { Stored } from './stored';
import { type FormOptions, useZodForm } from './use-zod-form';

interface Options<Typed, Values, Added>
  extends Pick<FormOptions<Typed, Values, Added>, 'schema' | 'initialValues' | 'unsaved'> {
  /** The record to edit. Without one, the form adds. */
  stored: Stored<NoInfer<Typed>, NoInfer<Values>> | undefined | null | false;
  add?: (values: Values) => Promise<Added>;
  /** Fields that only make sense as one, such as a day and its time. */
  together?: NoInfer<keyof Typed & string>[][];
  /** How a clash names a field and its values, where its input does not tell. */
  views?: { [Name in keyof NoInfer<Typed>]?: FieldView<Typed[Name]> };
  affects?: (values: Values, before?: Values) => Promise<string[]>;
  onSuccess?: (added: Added | undefined, values: Values) => void;
}

/**
 * A form for a record that others may change while it is open. It reads the record again on saving,
 * sends only what was changed here, and stops to show both values of a field that both changed.
 */
export function useRecordForm<Typed extends Fields, Values extends object, Added = unknown>({
  stored,
  add,
  together,
  views,
  affects,
  ...options
}: Options<Typed, Values, Added>) {
  const { schema } = options;
  const [clashes, setClashes] = useState<Clash[]>([]);
  const latest = useRef<Awaited<ReturnType<Stored<Typed, Values>>>>(undefined);
  const before = () => latest.current && schema.safeParse(latest.current.typed).data;

  async function catchUp(): Promise<boolean> {
    latest.current = stored ? await stored() : undefined;
    if (!latest.current) return true;
    const theirs = latest.current.typed;
    const [base, typed] = [{ ...form.saved.current }, { ...form.getValues() }];
    // A form that stays has saved `20%` and now reads `20`, which is nobody's change.
    const { data: meant } = schema.safeParse(base);
    for (const name of Object.keys(changesOf(base, theirs)) as (keyof Typed)[]) {
      if (!meant || !isEqual(meant, schema.safeParse({ ...base, [name]: theirs[name] }).data))
        continue;
      if (isEqual(typed[name], base[name])) typed[name] = theirs[name];
      base[name] = theirs[name];
    }
    const { merged, clashing } = merge(base, typed, theirs, together);
    form.saved.current = theirs;
    form.setValues(merged);

    // After a lost answer the other value is one's own, as the database tidied it.
    const { data: mine } = schema.safeParse(merged);
    const matters = (name: string) =>
      !mine || !isEqual(mine, schema.safeParse({ ...merged, [name]: theirs[name] }).data);
    const found = clashing.filter(matters).map((name) => ({
      name,
      theirs: theirs[name],
      view: (views?.[name] as FieldView<unknown> | undefined) ?? viewOf(form.getInputNode(name)),
    }));
    setClashes(found);
    return found.length === 0;
  }

  async function submit(values: Values) {
    if (!latest.current) return add?.(values);
    if (isEqual(form.getValues(), latest.current.typed)) return undefined;
    const changes = changesOf(before() ?? {}, values);
    await latest.current.save({ changes, values, before: before() });
    return undefined;
  }

  const form = useZodForm({
    ...options,
    prepare: catchUp,
    affects: affects && ((values): Promise<string[]> => affects(values, before())),
    submit: (values): Promise<Added | undefined> => submit(values),
  });

  const notice = (
    <Clashes
      clashes={clashes}
      mine={form.values}
      onTake={({ name, theirs }) => form.setValues({ [name]: theirs } as Partial<Typed>)}
    />
  );
  return { ...form, notice };
}
