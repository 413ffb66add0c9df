export interface Town {
  name: string
  isCoastal: boolean
}

export const TOWNS: Town[] = [
  { name: 'Whitby', isCoastal: true },
  { name: 'York', isCoastal: false },
  { name: 'Tenby', isCoastal: true },
  { name: 'Ludlow', isCoastal: false },
]
