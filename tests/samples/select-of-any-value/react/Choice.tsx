interface Props<T> {
  options: T[]
  getLabel: (option: T) => string
  value: T
  onChange?: (value: T) => void
}

export default function Choice<T>({
  options,
  getLabel,
  value,
  onChange,
}: Props<T>) {
  return (
    <select
      value={options.indexOf(value)}
      onChange={(event) => onChange?.(options[event.target.selectedIndex - 1])}
      aria-label="Room"
    >
      <option value="" hidden />
      {options.map((option, index) => (
        <option key={index} value={index}>
          {getLabel(option)}
        </option>
      ))}
    </select>
  )
}
