interface Props {
  value: number
  onChange?: (value: number) => void
  bass: number
  onBassChange?: (value: number) => void
  onMaxed?: () => void
}

export default function Dial({
  value: volume,
  onChange,
  bass,
  onBassChange,
  onMaxed,
}: Props) {
  function turnUp() {
    if (volume >= 9) onMaxed?.()
    else onChange?.(volume + 1)
  }

  return (
    <>
      <button onClick={turnUp}>Up</button>
      <button onClick={() => onBassChange?.(bass + 1)}>Bass</button>
    </>
  )
}
