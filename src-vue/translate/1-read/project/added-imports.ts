import * as t from '@babel/types'
import { namedType } from '../../syntax/code'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { walk } from '../../syntax/walk'

/** The imports that translating adds to a file. Those that end up unused are left out. */
export class Imports {
  /** The modules that must be loaded before the author's. */
  readonly leading = new Set<string>()
  #values = new Map<string, Variable>()
  #types = new Map<string, string>()

  value(source: string, name: string, local = name): Variable {
    const key = `${source} ${name}`
    if (!this.#values.has(key)) {
      const fallback = /^use[A-Z]/.test(local)
        ? `useReact${local.slice(3)}`
        : /^[A-Z]/.test(local)
          ? `Base${local}`
          : `${local}Action`
      this.#values.set(
        key,
        invent(local, {
          imported: { source, name },
          fallback: name === 'default' || local.endsWith('Slice') ? local : fallback,
        }),
      )
    }
    return this.#values.get(key)!
  }

  drop(variable: Variable): void {
    for (const [key, known] of this.#values) if (known === variable) this.#values.delete(key)
  }

  type(source: string, name: string, ...args: t.TSType[]): t.TSTypeReference {
    this.#types.set(name, source)
    return namedType(name, ...args)
  }

  declarations(program: t.Program): t.ImportDeclaration[] {
    const used = new Set<Variable | string>()
    walk(
      program,
      (node) => void used.add(variableOf(node) ?? (t.isIdentifier(node) ? node.name : '')),
    )

    const bySource = new Map<string, t.ImportDeclaration['specifiers']>()
    const listFor = (source: string) =>
      bySource.get(source) ?? bySource.set(source, []).get(source)!
    const values = [...this.#values.values()].filter((variable) => used.has(variable))
    for (const variable of values.sort((a, b) => a.name.localeCompare(b.name))) {
      const { source, name } = variable.imported!
      if (name === 'default') listFor(source).unshift(t.importDefaultSpecifier(use(variable)))
      else listFor(source).push(t.importSpecifier(use(variable), t.identifier(name)))
    }
    for (const [name, source] of [...this.#types].sort()) {
      const specifier = t.importSpecifier(t.identifier(name), t.identifier(name))
      if (used.has(name)) listFor(source).push({ ...specifier, importKind: 'type' })
    }

    return [...bySource]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([source, specifiers]) => {
        const declaration = t.importDeclaration(specifiers, t.stringLiteral(source))
        if (specifiers.every((next) => t.isImportSpecifier(next, { importKind: 'type' }))) {
          declaration.importKind = 'type'
          for (const next of specifiers as t.ImportSpecifier[]) next.importKind = null
        }
        return declaration
      })
  }
}
