export default function Choice({ value: choice, onChange, children, ...rest }) {
  return (
    <select
      value={choice ?? ''}
      onChange={(event) => onChange?.(Number(event.target.value))}
      {...rest}
    >
      <option value="" hidden />
      {children}
    </select>
  )
}
