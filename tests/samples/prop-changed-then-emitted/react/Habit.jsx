export default function Habit({ habit, onTicked, onHabitChange }) {
  return (
    <>
      <input
        checked={habit.isDone}
        onChange={(event) => {
          const nextHabit = { ...habit, isDone: event.target.checked }
          onHabitChange?.(nextHabit)
          onTicked?.(nextHabit)
        }}
        type="checkbox"
        aria-label="Done"
      />
      <p>
        {habit.isDone ? 'Done' : 'Open'}, {habit.streak} in a row
      </p>
    </>
  )
}
