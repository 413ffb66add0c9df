export default function Field({
  value: text,
  onChange,
  onInput,
  onChangeEvent,
  ...rest
}) {
  return (
    <input
      value={text ?? ''}
      onChange={(event) => {
        onChange?.(event.target.value)
        onInput?.(event)
      }}
      ref={(element) => {
        if (element) element.onchange = (event) => onChangeEvent?.(event)
      }}
      {...rest}
    />
  )
}
