export const SPECIES = ['otter', 'panda'] as const

export type Species = (typeof SPECIES)[number]

export function arrived(species: Species) {
  return { type: 'animals/arrived', payload: species } as const
}

export function gateToggled() {
  return { type: 'gate/toggled' } as const
}

export type Action = ReturnType<typeof arrived | typeof gateToggled>
