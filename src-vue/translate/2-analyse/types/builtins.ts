import {
  BOOLEAN,
  elementOf,
  listOf,
  NULL,
  NUMBER,
  STRING,
  union,
  UNKNOWN,
  without,
  type Type,
} from '../../syntax/type'

/** What a global function gives. */
export function globalResult(name: string): Type | undefined {
  if (
    /^(Math\.\w+|Number|parse(Int|Float)|Number\.parse\w+|Date\.now|performance\.now|set(Timeout|Interval))$/.test(
      name,
    )
  )
    return NUMBER
  if (/^(String(\.\w+)?|JSON\.stringify|(en|de)codeURI\w*|crypto\.randomUUID)$/.test(name))
    return STRING
  if (/^(Boolean|is(NaN|Finite)|(Array|Number|Object)\.is\w*|confirm)$/.test(name)) return BOOLEAN
  if (/^((local|session)Storage\.getItem|prompt)$/.test(name)) return union(STRING, NULL)
  if (name === 'Object.keys') return listOf(STRING)
  if (name === 'Object.entries') return listOf(listOf())
  return name === 'Array' ? listOf() : undefined
}

/** What a method of an array, a string, a number or a date gives. */
export function methodResult(name: string, receiver: Type, callbackResult: () => Type): Type {
  if (/^(includes|some|every|has|test|(starts|ends)With)$/.test(name)) return BOOLEAN
  if (
    /^((last)?[iI]ndexOf|find(Last)?Index|push|localeCompare|charCodeAt|get(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds))$/.test(
      name,
    )
  )
    return NUMBER
  if (
    /^(join|trim\w*|to\w*(Case|String)|toFixed|pad(Start|End)|replace(All)?|repeat|charAt|substr(ing)?|format)$/.test(
      name,
    )
  )
    return STRING
  if (/^(filter|sort|reverse|toSorted|toReversed|toSpliced|splice|with)$/.test(name))
    return listOf(receiver.element)
  if (/^(slice|concat)$/.test(name)) return without(receiver, 'null')
  if (/^(find|findLast|at|pop|shift|get)$/.test(name)) return union(elementOf(receiver), NULL)
  if (name === 'split') return listOf(STRING)
  if (name === 'map') return listOf(callbackResult())
  return /^flat(Map)?$/.test(name) ? listOf() : UNKNOWN
}
