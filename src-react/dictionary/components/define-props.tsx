interface Props {
  label: string
  size?: number
}

export function Badge({ label, size = 16 }: Props) {
  return <b style={{ fontSize: size }}>{label}</b>
}
