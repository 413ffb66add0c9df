interface Props {
  digit: number
  onPress: (digit: number) => void
}

export default function DigitKey({ digit, onPress }: Props) {
  return <button onClick={() => onPress(digit)}>{digit}</button>
}
