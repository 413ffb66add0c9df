import { syntaxTree } from '@codemirror/language'
import type { EditorState } from '@codemirror/state'
import { entriesNamed, type EntrySummary, type Named } from '../../../shared/dictionary/entry'

export interface VueName {
  from: number
  to: number
  name: string
  /** A key of a component's options, where `computed` and `watch` are not the functions. */
  isOption?: boolean
}

type SyntaxNode = ReturnType<typeof syntaxTree>['topNode']

const VUE_IMPORT =
  /import\s+(?:type\s+)?\{([^}]*)\}\s*from\s*['"](?:vue|pinia|vue-router|@vueuse\/core)['"/]/g
const MACRO = /^(define(Props|Emits|Model|Expose|Options|Slots)|withDefaults)$/
const BUILT_IN =
  /^(Transition|TransitionGroup|KeepAlive|Teleport|Suspense|RouterLink|RouterView|Component|Slot)$/

function isImported(state: EditorState, name: string): boolean {
  const lists = Array.from(state.doc.toString().matchAll(VUE_IMPORT), (match) => match[1]!)
  return lists
    .join()
    .split(',')
    .some((item) => item.trim().replace(/^type\s+/, '') === name)
}

function isOptionKey(state: EditorState, key: SyntaxNode): boolean {
  const owner = key.parent?.parent?.parent
  if (owner?.name === 'ExportDeclaration') return true
  const callee = owner?.name === 'ArgList' && owner.prevSibling
  return Boolean(
    callee && /^(defineComponent|createApp)$/.test(state.sliceDoc(callee.from, callee.to)),
  )
}

/** `v-on` and `.prevent`, in `v-on:submit.prevent`. */
function inDirective(
  state: EditorState,
  position: number,
  attribute: SyntaxNode,
): VueName | undefined {
  const directive = /^(?:v-|[@:#])[^=\s]*/.exec(state.sliceDoc(attribute.from, attribute.to))
  for (const { 0: name, index } of directive?.[0].matchAll(/^v-[\w-]+|\.\w+(?![^[]*\])/g) ?? []) {
    const from = attribute.from + index
    if (position >= from && position < from + name.length)
      return { from, to: from + name.length, name }
  }
  return undefined
}

/** The name of Vue's that the character at a position belongs to. A variable of the user's is none. */
export function vueNameAt(state: EditorState, position: number): VueName | undefined {
  const node = syntaxTree(state).resolveInner(position, 1)
  const { from, to } = node
  const name = state.sliceDoc(from, to)

  switch (node.name) {
    case 'TagName': {
      const tag = name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())
      const spelled = /^(component|slot)$/.test(name) ? name : tag
      return BUILT_IN.test(tag) ? { from, to, name: `<${spelled}>` } : undefined
    }
    case 'VariableName':
    case 'VariableDefinition':
    case 'TypeName':
      return name.startsWith('$') || MACRO.test(name) || isImported(state, name)
        ? { from, to, name }
        : undefined
    case 'PropertyName':
      return name.startsWith('$') ? { from, to, name } : undefined
    case 'PropertyDefinition':
      return isOptionKey(state, node) ? { from, to, name, isOption: true } : undefined
    default:
      return node.parent?.name === 'Attribute'
        ? inDirective(state, position, node.parent)
        : undefined
  }
}

/** The entry that spells a name just so, with or without the marks of a tag or a call. */
export function entryFor(
  entries: EntrySummary[],
  { name, isOption }: VueName,
): Named<EntrySummary> | undefined {
  const bare = (spelling: string): string => spelling.replace(/^this\.|^<|>$|\(\)$/g, '')
  const found = entriesNamed(entries, name).filter(
    (named) => named.entry.names.vue.includes(named.name) && bare(named.name) === bare(name),
  )
  const isOfOptions = ({ entry }: Named<EntrySummary>): boolean => entry.group === 'options'
  return found.find((named) => isOfOptions(named) === Boolean(isOption)) ?? found[0]
}
