interface Props<T> {
  value: T
  onPick: (value: T) => void
}

export function Choice<T>({ value, onPick }: Props<T>) {
  return <button onClick={() => onPick(value)}>Pick</button>
}
