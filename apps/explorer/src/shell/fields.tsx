import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

type Option = string | readonly [value: string, text: string];

export function Select({
  label,
  value,
  options,
  onChange,
}: FieldProps & { options: readonly Option[] }): VNode {
  const id = useId();
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  // A URL may hold a value that is not on offer, and the control must show what is in force.
  if (!pairs.some(([offered]) => offered === value)) pairs.unshift([value, value]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {pairs.map(([offered, text]) => (
          <option key={offered} value={offered}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function DateField({ label, value, onChange }: FieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="date"
        max="9999-12-31"
        value={value}
        onChange={({ currentTarget }) => {
          // A year that is being typed passes through 0002, 0020 and 0202.
          if (/^[1-9]/.test(currentTarget.value)) onChange(currentTarget.value);
        }}
      />
    </div>
  );
}
