// What `parts/api.ts` declares. Each call is noted, so that the two sides' can be compared.
export const notes = []

export const noting =
  (name, answer) =>
  (...args) => {
    notes.push([name, ...args.map((arg) => (arg instanceof Event ? arg.type : arg))].map(asText))
    return answer?.(...args)
  }

const asText = (value) => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''))

export const api = {
  connect: noting('connect', (room) => ({ close: () => noting('close')(room) })),
  getUser: noting('getUser', async (id) => ({ id, name: `User ${id}` })),
  isSignedIn: () => false,
  report: noting('report'),
  save: noting('save', async () => {}),
}
