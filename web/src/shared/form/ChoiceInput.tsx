import { type ComboboxItem, Select, type SelectProps } from '@mantine/core';
import { useEffect } from 'react';
import { fold } from '../format/text';
import { useTexts } from '../i18n/texts';
import { choicesOf } from './choices';
import { formTexts } from './texts';
import { useUnreadText } from './use-unread-text';

interface Props extends Omit<SelectProps, 'data' | 'searchValue' | 'onChange'> {
  data: ComboboxItem[];
  onChange?: (value: string | null) => void;
}

/** A picker that is searched without accents: "da nang" finds "Đà Nẵng". */
export function ChoiceInput(props: Props) {
  const { data, value, error, clearable, onChange } = props;
  const t = useTexts(formTexts);
  const chosen = data.find((item) => item.value === value)?.label ?? '';
  const unread = useUnreadText(value, (text) => (text.trim() === chosen ? undefined : t('pick')));
  const { ref } = unread.inputProps;
  useEffect(() => void (ref.current && choicesOf.set(ref.current, data)));
  const matching = (text: string) => data.filter(({ label }) => fold(label).includes(fold(text)));

  /** Leaving the field takes a choice whose whole name was typed. */
  function takeTyped(text: string) {
    const [only, other] = data.filter(({ label }) => fold(label) === fold(text.trim()));
    if (text.trim() === '' && clearable) onChange?.(null);
    else if (only && !other) onChange?.(only.value);
    else return;
    unread.settle();
  }

  return (
    <Select
      searchable
      allowDeselect={false}
      nothingFoundMessage={t('noOption')}
      filter={({ search }) => matching(search)}
      {...props}
      {...unread.inputProps}
      searchValue={unread.text ?? chosen}
      onOptionSubmit={unread.settle}
      onClear={unread.settle}
      onBlur={(event) => {
        if (unread.text !== undefined) takeTyped(unread.text);
        props.onBlur?.(event);
      }}
      error={unread.error ?? error}
    />
  );
}
