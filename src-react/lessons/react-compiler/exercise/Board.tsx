interface Props {
  team: { name: string; points: number }
  best: number
  onScore: (change: number) => void
}

export default function Board({ team, best, onScore }: Props) {
  return (
    <div className="row">
      <strong>{team.name}</strong>
      <button onClick={() => onScore(1)}>Goal</button>
      <button onClick={() => onScore(-1)}>Penalty</button>
      <span>Points: {team.points}</span>
      <span>Best: {best}</span>
    </div>
  )
}
