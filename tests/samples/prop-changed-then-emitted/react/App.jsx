import { useState } from 'react'
import Habit from './Habit'

export default function App() {
  const [habits, setHabits] = useState([{ id: 1, isDone: false, streak: 0 }])

  function count(habit) {
    if (habit.isDone)
      setHabits((previous) =>
        previous.map((item) =>
          item.id === habit.id ? { ...item, streak: item.streak + 1 } : item,
        ),
      )
  }

  return habits.map((habit) => (
    <Habit
      key={habit.id}
      habit={habit}
      onHabitChange={(value) =>
        setHabits((previous) =>
          previous.map((item) => (item.id === habit.id ? value : item)),
        )
      }
      onTicked={count}
    />
  ))
}
