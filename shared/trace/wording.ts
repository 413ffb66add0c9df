import type { Render, Row } from './events'

/** A row as a sentence: "TaskItem", "emits", "toggle(7)", and a note. */
export interface Sentence {
  subject: string
  verb: string
  code: string
  note: string
}

function explain({ reasons, props }: Render): string {
  const phrases = {
    props: `${props.length === 1 ? 'prop' : 'props'} ${props.join(', ')} changed`,
    state: 'own state changed',
    slot: 'state read by it or its slot changed',
    store: 'store changed',
    context: 'context changed',
    deferred: 'a deferred value caught up',
    parent: 'only because its parent rendered',
    forced: 'forced, with no input changed',
  }
  return reasons.map((reason) => phrases[reason]).join('; ')
}

export function sentenceFor(row: Row): Sentence {
  const isVue = row.framework === 'vue'
  switch (row.kind) {
    case 'event': {
      if (row.isField)
        return { subject: row.component, verb: 'runs its field’s', code: row.name, note: row.args }
      const code = `${row.name}(${row.args})`
      return { subject: row.component, verb: isVue ? 'emits' : 'calls', code, note: '' }
    }
    case 'action': {
      const note = row.isLinked ? 'arrived through the link' : row.via ? `from ${row.via}` : ''
      const isPinia = isVue && !row.isRedux
      // A Pinia action is a function, and a reducer's action is data with a type such as a/b.
      const isCall = isPinia && !row.name.includes('/')
      const code = isCall ? `${row.name}(${row.args})` : `${row.name} ${row.args}`.trim()
      const verb = row.isOutcome ? 'finishes' : isCall ? 'runs' : 'dispatches'
      return { subject: isPinia ? 'Pinia' : 'Redux', verb, code, note }
    }
    case 'render':
      return { subject: row.name, verb: row.phase, code: '', note: explain(row) }
  }
}
