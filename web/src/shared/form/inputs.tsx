import { TextInput, type TextInputProps } from '@mantine/core';
import { formatAmount, parseMoney } from '../format/money';
import { formatPhone, parsePhone } from '../format/phone';
import { commonTexts } from '../i18n/common';
import { useTexts } from '../i18n/texts';

export function EmailInput(props: TextInputProps) {
  const t = useTexts(commonTexts);
  // Not `type="email"`: with it, browsers rewrite what is typed and move the caret at a space.
  return (
    <TextInput
      label={t('email')}
      inputMode="email"
      autoComplete="email"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}

type TidyProps = Omit<TextInputProps, 'onChange'> & { onChange: (value: string) => void };

/** Takes any typing, and on leaving the field shows how it was understood. */
function TidyInput({ tidy, ...props }: TidyProps & { tidy: (typed: string) => string | null }) {
  return (
    <TextInput
      {...props}
      onChange={(event) => props.onChange(event.currentTarget.value)}
      onBlur={(event) => {
        const tidied = tidy(event.currentTarget.value);
        if (tidied !== null && tidied !== props.value) props.onChange(tidied);
        props.onBlur?.(event);
      }}
    />
  );
}

export function PhoneInput(props: TidyProps) {
  const t = useTexts(commonTexts);
  const tidy = (typed: string) => {
    const phone = parsePhone(typed);
    return phone && formatPhone(phone);
  };
  return <TidyInput label={t('phone')} type="tel" autoComplete="tel" tidy={tidy} {...props} />;
}

export function MoneyInput(props: TidyProps) {
  const tidy = (typed: string) => {
    const amount = parseMoney(typed);
    return amount === null ? null : formatAmount(amount);
  };
  return <TidyInput inputMode="numeric" rightSection="₫" tidy={tidy} {...props} />;
}
