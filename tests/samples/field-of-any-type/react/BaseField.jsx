export default function BaseField({
  type,
  value,
  onChange,
  className,
  ...rest
}) {
  return (
    <label className={className}>
      <input
        value={value ?? ''}
        onChange={(event) =>
          onChange?.(
            event.target.type === 'number' && event.target.value !== ''
              ? Number(event.target.value)
              : event.target.value,
          )
        }
        type={type}
        {...rest}
      />
    </label>
  )
}
