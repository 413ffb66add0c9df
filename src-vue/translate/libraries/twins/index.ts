import type { Source } from '../../1-read/project/source'
import type { Library } from '../../3-transform/library'
import { importTwins, twinTarget } from './imports'
import { isWrapperPlugin, unwrapUuid, wrappedMember } from './plain-packages'
import { isTwinPlugin, type Wrapper } from './plugins'
import { openQueryOptions, queryProvider, queryReader } from './query'
import { TWINS } from './table'
import { convertToastCalls, dropToastNames, toastContainer, translateToasts } from './toasts'

/** Made as the main file is read, since its `app.use` calls are gone by the time that the app is wrapped. */
const wrappers = new WeakMap<Source, (Wrapper | undefined)[]>()

/** Icons, TanStack Query and toasts, each as its twin for React. */
export const twins: Library = {
  dependencies: { 'react-toastify': '^11.0.0', uuid: '^11.1.0' },
  dependenciesFor: (packages) =>
    Object.fromEntries(
      TWINS.map(({ react, version }) => [
        react,
        typeof version === 'string' ? version : version(packages),
      ]),
    ),
  prepare(source) {
    importTwins(source)
    unwrapUuid(source)
    translateToasts(source)
    if (source.path === source.project.main)
      wrappers.set(source, [toastContainer(source), queryProvider(source)])
  },
  open(unit) {
    dropToastNames(unit)
    openQueryOptions(unit)
  },
  reader: queryReader,
  statements: ({ source }) =>
    void (/toast/i.test(source.project.files[source.path] ?? '') && convertToastCalls(source)),
  target: twinTarget,
  instanceMember: wrappedMember,
  isPlugin: (node, source) => isTwinPlugin(node) || isWrapperPlugin(node, source),
  wrapApp: (markup, source) =>
    (wrappers.get(source) ?? []).reduce((inner, wrap) => wrap?.(inner) ?? inner, markup),
}
