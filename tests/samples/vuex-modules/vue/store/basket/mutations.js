import { ADD_LINE } from '../types'

export default {
  [ADD_LINE](state, name) {
    const known = state.lines.find((line) => line.name === name)
    if (known) known.count++
    else state.lines.push({ name, count: 1 })
  },
  removeLine(state, line) {
    state.lines.splice(state.lines.indexOf(line), 1)
  },
  clear(state) {
    state.lines = []
  },
}
