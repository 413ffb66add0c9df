import { produce } from 'immer'
import { useState } from 'react'

export default function App() {
  const [questions, setQuestions] = useState([
    {
      id: 1,
      options: [
        { text: 'Yes', isPicked: false },
        { text: 'No', isPicked: false },
      ],
    },
    { id: 2, options: [{ text: 'Yes', isPicked: false }] },
  ])
  const [columns, setColumns] = useState({ todo: ['a', 'b'], done: [] })
  const [home, setHome] = useState({ name: 'Home', goals: 0 })
  const [away, setAway] = useState({ name: 'Away', goals: 0 })

  function pick(question, option) {
    setQuestions(
      questions.map((item) =>
        item.id === question.id
          ? {
              ...item,
              options: item.options.map((other) => ({
                ...other,
                isPicked: false,
              })),
            }
          : item,
      ),
    )
    setQuestions((previous) =>
      previous.map((item) =>
        item.id === question.id
          ? {
              ...item,
              options: item.options.map((item) =>
                item.text === option.text ? { ...item, isPicked: true } : item,
              ),
            }
          : item,
      ),
    )
  }

  function swap(list) {
    if (list.length > 1) {
      const [first, second] = [list[1], list[0]]
      const updatedList = produce(list, (draft) => {
        draft[0] = first
      })
      const nextColumns = Object.fromEntries(
        Object.entries(columns).map(([key, item]) => [
          key,
          item === list ? updatedList : item,
        ]),
      )
      setColumns(nextColumns)
      setColumns(
        Object.fromEntries(
          Object.entries(nextColumns).map(([key, item]) => [
            key,
            item === updatedList
              ? produce(item, (draft) => {
                  draft[1] = second
                })
              : item,
          ]),
        ),
      )
    }
  }

  return (
    <>
      {questions.map((question) => (
        <p key={question.id}>
          {question.options.map((option) => (
            <button key={option.text} onClick={() => pick(question, option)}>
              {question.id} {option.text}
              {option.isPicked ? '!' : ''}
            </button>
          ))}
        </p>
      ))}
      {Object.entries(columns).map(([name, list]) => (
        <button key={name} onClick={() => swap(list)}>
          {name}:{list.join()}
        </button>
      ))}
      {[home, away].map((team) => (
        <button
          key={team.name}
          onClick={() => {
            const updatedTeam = { ...team, goals: team.goals + 1 }
            if (home === team) setHome(updatedTeam)
            if (away === team) setAway(updatedTeam)
          }}
        >
          {team.name} {team.goals}
        </button>
      ))}
    </>
  )
}
