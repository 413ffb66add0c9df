import { use } from 'react'

async function fetchPlanet(id: number): Promise<{ name: string }> {
  const response = await fetch(`/api/planets/${id}`)
  return response.ok ? response.json() : { name: 'Could not load' }
}

// Each render must get the same promise for the same id.
const cache = new Map<number, Promise<{ name: string }>>()

function getPlanet(id: number) {
  if (!cache.has(id)) cache.set(id, fetchPlanet(id))
  return cache.get(id)!
}

export default function Planet({ id }: { id: number }) {
  return <h2>{use(getPlanet(id)).name}</h2>
}
