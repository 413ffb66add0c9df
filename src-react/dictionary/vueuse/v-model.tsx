interface Props {
  text: string
  onTextChange: (text: string) => void
}

export function Field({ text, onTextChange }: Props) {
  return (
    <input
      value={text}
      onChange={(event) => onTextChange(event.target.value)}
    />
  )
}
