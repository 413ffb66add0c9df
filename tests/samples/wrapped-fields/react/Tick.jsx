export default function Tick({
  modelValue: ticked = false,
  onModelValueChange,
  value,
  ...rest
}) {
  return (
    <input
      checked={Array.isArray(ticked) ? ticked.includes(value) : ticked === true}
      onChange={(event) =>
        onModelValueChange?.(
          Array.isArray(ticked)
            ? event.target.checked
              ? [...ticked, value]
              : ticked.filter((item) => item !== value)
            : event.target.checked,
        )
      }
      type="checkbox"
      value={value}
      {...rest}
    />
  )
}
