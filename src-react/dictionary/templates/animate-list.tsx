import { ViewTransition } from 'react'

export function Names({ names }: { names: string[] }) {
  return names.map((name) => (
    <ViewTransition key={name}>
      <p>{name}</p>
    </ViewTransition>
  ))
}
