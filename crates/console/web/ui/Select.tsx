interface Props {
  label: string;
  value: string;
  options: readonly string[];
  /** What to show for an option, if not the option itself. */
  describe?: (option: string) => string;
  onChange: (option: string) => void;
}

export function Select({ label, value, options, describe = String, onChange }: Props) {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {options.map((option) => (
        <option key={option} value={option}>
          {describe(option)}
        </option>
      ))}
    </select>
  );
}
