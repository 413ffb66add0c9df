import DigitKey from './DigitKey'

interface Props {
  onPress: (digit: number) => void
  onClear: () => void
}

export default function Keypad({ onPress, onClear }: Props) {
  return (
    <div className="row">
      {[1, 2, 3, 4, 5].map((digit) => (
        <DigitKey key={digit} digit={digit} onPress={onPress} />
      ))}
      <button onClick={() => onClear()}>Clear</button>
    </div>
  )
}
