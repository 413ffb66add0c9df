export function Picker({ onPick }: { onPick: (id: number) => void }) {
  return <button onClick={() => onPick(1)}>Pick</button>
}
