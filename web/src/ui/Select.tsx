interface Props {
  label: string;
  options: readonly (readonly [value: string, text: string])[];
  value: string;
  onChange: (value: string) => void;
}

/** A choice among too many for a row of buttons, with its label beside it. */
export function Select({ label, options, value, onChange }: Props) {
  return (
    <label class="select">
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Options that are their own texts. */
export function plainly(names: string[]) {
  return names.map((name) => [name, name] as const);
}
