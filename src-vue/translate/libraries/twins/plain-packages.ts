// Before: this.$uuid.v4(), or this.axios.get(…), from a package that only wraps another for Vue.
// After: the wrapped package, imported where it is used.
import type * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { isCall, isMember, keyOf } from '../../syntax/nodes'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'

const importOf = (node: t.Node | undefined): string =>
  `${variableOf(node)?.imported?.source} ${variableOf(node)?.imported?.name}`

const uuidFunction = (key: string, source: Source): t.Expression =>
  use(source.imports.value('uuid', key, `uuid${key}`))

export function unwrapUuid(source: Source): void {
  if (!source.project.files[source.path]!.includes('vue-uuid')) return
  rewrite(source.program, (node) => {
    if (isMember(node) && importOf(node.object) === 'vue-uuid uuid' && keyOf(node))
      return uuidFunction(keyOf(node)!, source)
    return isCall(node) && importOf(node.callee) === 'vue-uuid default'
      ? node.arguments[0]
      : undefined
  })
  source.isChanged = true
}

export const isWrapperPlugin = (node: t.Node, source: Source): boolean =>
  importOf(node) === 'vue-uuid default' ||
  (importOf(node) === 'vue-axios default' && installsPlainAxios(source.project))

const mainOf = ({ files, main }: Project): string => files[main ?? ''] ?? ''
const installsPlainAxios = (project: Project): boolean =>
  /\.use\(\s*VueAxios,\s*axios\s*\)/.test(mainOf(project)) &&
  /import axios from ['"]axios['"]/.test(mainOf(project))

export function wrappedMember(name: string, { source }: Unit): Variable | undefined {
  if (name === '$uuid' && mainOf(source.project).includes('vue-uuid'))
    return { name, member: (key) => uuidFunction(key, source) }
  return /^(axios|\$http)$/.test(name) && installsPlainAxios(source.project)
    ? source.imports.value('axios', 'default', 'axios')
    : undefined
}
