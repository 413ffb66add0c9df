import DigitKey from '../DigitKey'

interface Props {
  onPress: (digit: number) => void
  onClear: () => void
  onBeep?: () => void
}

export default function Keypad({ onPress, onClear, onBeep }: Props) {
  function press(digit: number) {
    // Wrong: App passes no onBeep, so this calls undefined.
    // @ts-expect-error The mistake that this trap shows.
    onBeep()
    onPress(digit)
  }

  return (
    <div className="row">
      {[1, 2, 3, 4, 5].map((digit) => (
        <DigitKey key={digit} digit={digit} onPress={press} />
      ))}
      <button onClick={() => onClear()}>Clear</button>
    </div>
  )
}
