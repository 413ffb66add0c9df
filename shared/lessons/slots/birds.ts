export interface Bird {
  id: number
  name: string
  wingspan: number
}

export const BIRDS: Bird[] = [
  { id: 1, name: 'Wren', wingspan: 15 },
  { id: 2, name: 'Swift', wingspan: 45 },
  { id: 3, name: 'Heron', wingspan: 185 },
]
