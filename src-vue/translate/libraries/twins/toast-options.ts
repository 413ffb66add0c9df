// Before: { timeout: 2000, position: POSITION.BOTTOM_LEFT }
// After: { autoClose: 2000, position: 'bottom-left' }
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import type { Source } from '../../1-read/project/source'
import { property } from '../../syntax/code'
import { annotationOf, bare, keyOf, textOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'
import { inherit } from '../../syntax/walk'

const SAME =
  /^(position|type|autoClose|closeOnClick|pauseOnHover|pauseOnFocusLoss|draggable|hideProgressBar|newestOnTop|rtl|limit|toastId|theme|delay|progress|isLoading|onClick|onClose|onOpen|render|containerId|data)$/

const RENAMED: Record<string, string> = {
  timeout: 'autoClose',
  maxToasts: 'limit',
  id: 'toastId',
  toastClassName: 'className',
}

/** These chose between looks that react-toastify does not have. */
const LOOKS = /^(transition|showCloseButtonOnHover|disabledEnterTransition)$/

const isZero = (node: t.Node) => t.isNumericLiteral(node, { value: 0 })

function convertOption(item: t.ObjectProperty, source: Source): t.ObjectProperty[] {
  const [key, { value }] = [keyOf(item) ?? '', item]
  const as = (name: string, given: t.Node) => [inherit(property(name, given), item)]
  if (key === 'timeout' && isZero(value)) return as('autoClose', t.booleanLiteral(false))
  if (key === 'theme' && textOf(value) === 'auto') return []
  if (key === 'draggablePercent' && t.isNumericLiteral(value))
    return as(key, t.numericLiteral(Math.round(value.value * 100)))
  if (Object.hasOwn(RENAMED, key)) return as(RENAMED[key]!, value)
  if (
    SAME.test(key) ||
    (/^(icon|closeButton)$/.test(key) && t.isBooleanLiteral(value, { value: false }))
  )
    return [item]
  const isDefault =
    /^(icon|closeButton)$/.test(key) && (t.isBooleanLiteral(value) || textOf(value) === 'button')
  if (!isDefault && !LOOKS.test(key))
    source.manual(
      item,
      `The toast option \`${key}\` is left out: see the options of react-toastify.`,
      'component-libraries',
      'vue-toastification',
    )
  return []
}

/** Converts an object in place, with those that it names or spreads. */
export function convertOptions(given: t.Node | undefined, source: Source, tree: Tree): void {
  const object = bare(tree.declarator(variableOf(bare(given)))?.init ?? given)
  if (!object || isMarkedDone(object)) return
  // Options that have one of the library's types are converted in their own file.
  const type = referenceOf(
    annotationOf(declaratorOf(source.declared(variableOf(object))?.node)?.id),
  )
  if (variableOf(object)?.imported && /^(Plugin|Toast\w*)Options$/.test(type?.name ?? '')) return
  if (!t.isObjectExpression(object))
    return source.manual(
      object,
      'Check these options against react-toastify’s, where `timeout` is `autoClose`.',
      'component-libraries',
      'vue-toastification',
    )
  object.extra = { ...object.extra, isConverted: true }
  object.properties = object.properties.flatMap((item): t.ObjectExpression['properties'] => {
    if (t.isSpreadElement(item)) convertOptions(item.argument, source, tree)
    return t.isObjectProperty(item) ? convertOption(item, source) : [item]
  })
}

const isMarkedDone = (node: t.Node): boolean => node.extra?.isConverted === true
