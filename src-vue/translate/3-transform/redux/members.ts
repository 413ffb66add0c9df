import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { expression, property } from '../../syntax/code'
import { prefixed, toName } from '../../syntax/names'
import { invent, use, type Variable } from '../../syntax/variable'
import {
  fromStore,
  membersRead,
  PATCH,
  RESET,
  slicesUsed,
  startingReaders,
  storeNeeds,
  stores,
  WHOLE,
  type SliceAddress,
  type StoreMember,
} from './contract'

/** How some code reaches Redux: through hooks in a component, or a thunk's parameters. */
export interface Access {
  source: Source
  dispatch(): t.Expression
  state(): t.Expression
  store(): t.Expression
  /** Makes `variable` hold what the selector gives. */
  select(variable: Variable, selector: Variable, place: t.Node): void
  /** Takes an action, whose uses become dispatches once state has its final form. */
  defer(action: Variable, toCall: (args: t.Node[]) => t.Expression, parameters: string[]): void
}

export function actionCall(
  creator: Variable,
  { parameters, isReducer, isPrepared }: StoreMember & { kind: 'action' },
  args: t.Node[],
): t.Expression {
  if (!isReducer || isPrepared || parameters.length < 2)
    return expression`${creator}(${isReducer ? args.slice(0, parameters.length) : args})`
  return expression`${creator}(${t.objectExpression(args.slice(0, parameters.length).map((arg, index) => property(parameters[index]!, arg)))})`
}

/** Makes `store.total` a selected value, and `store.add` an action. */
export function asStore(bundle: Variable, { path, key }: SliceAddress, access: Access): void {
  const { source } = access
  const { facts } = source.project
  const contract = stores.get(facts, key)
  const parts = new Map<string, Variable>()
  function exported(name: string): Variable {
    const variable = source.exported(path, name)
    // Two slices may each have a `selectItems`.
    if (variable.imported && name.startsWith('select'))
      variable.fallback = name.replace(
        'select',
        prefixed('select', bundle.name.replace(/Store$/, '')),
      )
    return variable
  }
  const values = () => [...parts.values()].filter(({ role }) => role)

  function create(name: string, member: StoreMember, place: t.Node): Variable {
    if (path !== source.path) slicesUsed.add(facts, source.path, path)
    if ([WHOLE, PATCH, RESET].includes(name)) storeNeeds.add(facts, key, `use ${name}`)
    const variable = invent(
      name === WHOLE ? `${bundle.name.replace(/Store$/, '')}State` : toName(name),
      {
        fallback: prefixed(bundle.name.replace(/Store$/, ''), name),
        foreign: { changes: values },
      },
    )
    const readersOf = (names: string[]) =>
      names.flatMap((next) => startingReaders.get(facts, `${key} ${next}`))
    if (member.kind === 'action') {
      const { writes = [], accumulates, isAsync } = member
      const getters = Object.entries(contract!.members).flatMap(([next, other]) =>
        other.kind === 'value' && !other.setter ? next : [],
      )
      Object.assign(variable.foreign!, {
        accumulates,
        // What an async action sets at once is only that it has begun.
        awaitedBy: () => (isAsync || writes.length === 0 ? [] : readersOf([...writes, ...getters])),
        outside:
          isAsync || writes.length === 0
            ? undefined
            : (args: t.Node[]) =>
                expression`${fromStore(source, 'store')}.dispatch(${actionCall(exported(member.creator), member, args)})`,
      })
      access.defer(
        variable,
        (args) =>
          expression`${access.dispatch()}(${actionCall(exported(member.creator), member, args)})`,
        member.parameters,
      )
      source.explain(
        place,
        'An action is dispatched, and not called on the store.',
        member.isReducer ? 'pinia-and-redux' : 'thunks',
        contract!.term,
      )
      return variable
    }
    Object.assign(variable, {
      role: 'input',
      type: member.type,
      ways: member.ways,
      viewOf: member.viewOf ? () => bundle.member!(member.viewOf!, place) : undefined,
      isOptional: true,
      foreign: { changes: () => values().filter((other) => other !== variable) },
      onReadAtStart: () => startingReaders.add(facts, `${key} ${name}`, source.path),
    })
    membersRead.add(facts, key, name)
    variable.latest = () => expression`${exported(member.selector)}(${access.state()})`
    variable.writer = () => {
      if (!member.setter) return undefined
      storeNeeds.add(facts, key, name)
      return (value) => expression`${access.dispatch()}(${exported(member.setter!)}(${value}))`
    }
    access.select(variable, exported(member.selector), place)
    return variable
  }

  bundle.member = (name, place) => {
    const member =
      contract && Object.hasOwn(contract.members, name) ? contract.members[name] : undefined
    if (member && !parts.has(name)) parts.set(name, create(name, member, place))
    return member && use(parts.get(name)!)
  }
}
