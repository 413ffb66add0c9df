/** The capstone's steps. Each is a folder in `shared/capstone`, and on each side that it changes. */
export const STEPS = [
  'markup',
  'props',
  'callbacks',
  'form',
  'editing',
  'reducer',
  'redux',
  'thunk',
  'memo',
  'test',
]
