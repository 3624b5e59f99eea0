import { type ReactNode, useId } from 'react';
import type { Blank } from '../../core/protocols/pack';
import { say } from '../text/language';
import { Choices } from '../ui/Choices';
import { TextField } from '../ui/Field';

interface Props {
  blank: Blank;
  value: string;
  onChange: (value: string) => void;
  error?: string | false;
}

/** The right control for one of a pack's blanks. */
export function BlankField({ blank: { kind, label, options = [] }, ...field }: Props): ReactNode {
  const suggestions = useId();
  if (kind === 'choice') {
    return (
      <Choices label={say(label)} options={options.map((value) => ({ value, label: value }))} {...field} />
    );
  }
  return (
    <>
      <TextField
        label={say(label)}
        list={options.length > 0 ? suggestions : undefined}
        // The browser would offer what was typed for some other event.
        autoComplete="off"
        {...field}
      />
      {options.length > 0 && (
        <datalist id={suggestions}>
          {options.map((option) => (
            <option key={option} value={option} />
          ))}
        </datalist>
      )}
    </>
  );
}
