import { capitalize, uncapitalize } from '../../syntax/names'

const REGULAR =
  /^(add|append|apply|archive|assign|cancel|change|check|clear|close|collapse|complete|create|decrease|decrement|delete|deselect|disable|dismiss|edit|empty|enable|expand|filter|finish|increase|increment|insert|like|load|lock|mark|move|open|pause|pick|place|push|record|register|remove|rename|reorder|replace|restore|resume|save|select|sort|start|switch|tick|toggle|uncheck|unlock|update|vote)$/

const IRREGULAR: Record<string, string> = {
  choose: 'chosen',
  drop: 'dropped',
  hide: 'hidden',
  log: 'logged',
  login: 'loggedIn',
  logout: 'loggedOut',
  pin: 'pinned',
  pop: 'popped',
  put: 'put',
  reset: 'reset',
  send: 'sent',
  set: 'set',
  show: 'shown',
  sign: 'signed',
  skip: 'skipped',
  stop: 'stopped',
  submit: 'submitted',
  swap: 'swapped',
  take: 'taken',
  undo: 'undone',
}

const OUTCOMES: Record<string, string> = { Request: 'Requested', Success: 'Succeeded' }

/** A reducer is named for what happened: `addTodo` is `todoAdded`. A name that starts with no known verb stays. */
export function pastTense(name: string): string {
  const [, attempt, outcome = ''] =
    /^(?!set[A-Z])(.+?)(Request|Success|Fail(?:ure)?|Error)$/.exec(name) ?? []
  if (attempt && !/^(add|clear|hide|remove|reset|show|update)$/.test(attempt))
    return attempt + (OUTCOMES[outcome] ?? 'Failed')
  const [, verb = '', rest = ''] = /^([a-z]+)(.*)$/.exec(name) ?? []
  const regular = REGULAR.test(verb) ? `${verb.replace(/y$/, 'i').replace(/e$/, '')}ed` : undefined
  const past = Object.hasOwn(IRREGULAR, verb) ? IRREGULAR[verb] : regular
  if (!past) return name
  if (verb === 'set' && rest) return `${uncapitalize(rest)}Set`
  return rest === '' || /^(To|From|In|Out|By|On|Off|Up|Down|As|At|With)([A-Z]|$)/.test(rest)
    ? past + rest
    : uncapitalize(rest) + capitalize(past)
}
