// Before: <option v-for="size in sizes" :value="size" :selected="size === chosen">
// After: <select :value="chosen">, still in Vue's terms.
import type { DirectiveNode, ElementNode } from '@vue/compiler-core'
import {
  attribute,
  boundName,
  directive,
  isDirective,
  isElement,
  textOfDirective,
} from '../../syntax/template'

const squeeze = (code: string): string => code.replace(/\s/g, '')

function valueCode(option: ElementNode): string | undefined {
  const prop = attribute(option, 'value')
  if (!prop) return undefined
  return isDirective(prop) ? textOfDirective(prop) : JSON.stringify(prop.value?.content ?? '')
}

/** What an option's own value is compared with, if that is the same for every option of its loop. */
function comparedWith(option: ElementNode, test: string): string | undefined {
  const sides = /^\s*([\w$.?]+|'[^']*')\s*===?\s*([\w$.?]+|'[^']*')\s*$/.exec(test)?.slice(1) ?? []
  const own = squeeze(valueCode(option) ?? '').replaceAll('"', "'")
  const other = sides.includes(own) ? sides.find((side) => side !== own) : undefined
  const loop = directive(option, 'for')
  const aliases = loop ? textOfDirective(loop).split(/\s(?:in|of)\s/)[0]! : ''
  return aliases.match(/[\w$]+/g)?.includes(other?.split(/[?.]/)[0] ?? '') ? undefined : other
}

export function withValueFromOptions(select: ElementNode): ElementNode {
  if (select.tag !== 'select' || directive(select, 'model')) return select
  if (attribute(select, 'value') ?? attribute(select, 'multiple')) return select
  const choices = select.children.filter(isElement).flatMap((option) => {
    const prop = attribute(option, 'selected')
    if (!prop || !isDirective(prop)) return []
    const test = textOfDirective(prop)
    return { option, prop, test, chosen: comparedWith(option, test), value: valueCode(option) }
  })
  const [chosen, ...rivals] = new Set(choices.flatMap((choice) => choice.chosen ?? []))
  const tested = choices.filter((choice) => !choice.chosen)
  const isWritable = ({ option, value }: (typeof choices)[number]) =>
    value !== undefined && !directive(option, 'for')
  if (!chosen || rivals.length > 0 || !tested.every(isWritable)) return select

  const content = [...tested.map(({ test, value }) => `(${test}) ? (${value}) :`), chosen].join(' ')
  const { prop } = choices[0]!
  const value = { ...prop, arg: { ...prop.arg, content: 'value' }, exp: { ...prop.exp, content } }
  return {
    ...select,
    props: [value as DirectiveNode, ...select.props],
    children: select.children.map((child) =>
      isElement(child)
        ? { ...child, props: child.props.filter((own) => boundName(own) !== 'selected') }
        : child,
    ),
  } as ElementNode
}
