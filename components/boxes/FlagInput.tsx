import type { ChangeEvent, ComponentProps, ReactElement } from 'react';

interface FlagInputProps {
  readonly input: ComponentProps<'input'>;
  readonly value: string;
  readonly derived: string;
  readonly onChange: (value: string) => void;
}

/** A square that holds one mark. It is a text field because it has three states: yes, no, and left to be derived. */
export function FlagInput({ input, value, derived, onChange }: FlagInputProps): ReactElement {
  const toggled = value.toUpperCase() === 'X' ? '' : 'X';

  function onInput({ nativeEvent, target }: ChangeEvent<HTMLInputElement>): void {
    // A key replaces the mark, wherever the cursor stood.
    const key = nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertText' ? nativeEvent.data : null;
    const text = key ?? target.value;
    onChange(text === ' ' ? toggled : text === 'x' ? 'X' : text);
  }

  return <input {...input} value={value} onChange={onInput} onClick={() => onChange(derived ? '-' : toggled)} />;
}
