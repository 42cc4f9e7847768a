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
  /** The fields of a save that failed, and so may have arrived. */
  const tried = useRef<Typed>(undefined);
  const before = () => latest.current && schema.safeParse(latest.current.typed).data;

  async function catchUp(): Promise<boolean> {
    latest.current = stored ? await stored() : undefined;
    if (!latest.current) return true;
    const theirs = latest.current.typed;
    const [base, typed] = [{ ...form.saved.current }, { ...form.getValues() }];
    /** Whether their value is this one, as the database tidied it: `20%` is read back as `20`. */
    function isTheirs(fields: Typed, name: keyof Typed) {
      const { data } = schema.safeParse(fields);
      return data && isEqual(data, schema.safeParse({ ...fields, [name]: theirs[name] }).data);
    }
    // What this form wrote itself is nobody else's change.
    for (const name of Object.keys(changesOf(base, theirs)) as (keyof Typed)[]) {
      const own = [tried.current, base].find((fields) => fields && isTheirs(fields, name));
      if (!own) continue;
      if (isEqual(typed[name], own[name])) typed[name] = theirs[name];
      base[name] = theirs[name];
    }
    const { merged, clashing } = merge(base, typed, theirs, together);
    // A field that is switched off takes their value too, or switching it on would bring back the old one.
    const alike = clashing.filter((name) => isTheirs(merged, name));
    form.saved.current = theirs;
    form.setValues({ ...merged, ...Object.fromEntries(alike.map((name) => [name, theirs[name]])) });

    const found = clashing
      .filter((name) => !alike.includes(name))
      .map((name) => ({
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
    tried.current = form.getValues();
    await latest.current.save({ changes, values, before: before() });
    tried.current = undefined;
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
