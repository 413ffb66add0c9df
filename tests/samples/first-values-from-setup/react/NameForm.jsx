import { useState } from 'react'

export default function NameForm({ person }) {
  const [initial] = useState(() => {
    let name = ''
    let city = ''

    if (person) {
      name = person.name
      city = person.city
    }
    return { name, city }
  })

  const [name, setName] = useState(initial.name)
  const [city, setCity] = useState(initial.city)

  return (
    <>
      <input
        value={name}
        onChange={(event) => setName(event.target.value)}
        aria-label="Name"
      />
      <input
        value={city}
        onChange={(event) => setCity(event.target.value)}
        aria-label="City"
      />
      <p>
        {name} of {city}
      </p>
    </>
  )
}
