// React's own lint rules find these. Only the wording is ours.
import { parse } from '@babel/parser'
import { VISITOR_KEYS } from '@babel/types'
import type { AST, ESLint, Linter as LinterTypes } from 'eslint'
import reactHooks from 'eslint-plugin-react-hooks'
import { Linter } from 'eslint/universal'
import { syntaxOf } from '../../helpers/syntax'
import { HABITS } from './catalogue'
import type { FoundHabit, Habit } from './habit'

/** ESLint's scope analysis would take the names in a type for variables, so it is kept out of types. */
const visitorKeys = Object.fromEntries(
  Object.entries(VISITOR_KEYS)
    .filter(([type]) => type.startsWith('TS'))
    .map(([type, keys]) => [
      type,
      type.endsWith('Expression') ? keys.filter((key) => key === 'expression') : [],
    ]),
)

const parser: LinterTypes.Parser = {
  parseForESLint(text: string) {
    const { program, comments } = parse(text, {
      sourceType: 'module',
      ranges: true,
      attachComment: false,
      plugins: [['estree', { classFeatures: true }], ...syntaxOf('tsx').plugins],
    })
    const notes = comments?.map((comment) => ({
      ...comment,
      type: comment.type.replace('Comment', ''),
      range: [comment.start, comment.end],
    }))
    return {
      ast: { ...program, comments: notes, tokens: [] } as unknown as AST.Program,
      visitorKeys,
    }
  },
}

const linter = new Linter({ cwd: '/' })
const config: LinterTypes.Config = {
  languageOptions: { parser, parserOptions: { ecmaFeatures: { jsx: true } } },
  plugins: { 'react-hooks': { rules: reactHooks.rules } as ESLint.Plugin },
  rules: { 'react-hooks/rules-of-hooks': 'warn', 'react-hooks/exhaustive-deps': 'warn' },
}

function habitOf(message: string): Habit | undefined {
  if (/is called conditionally|may be executed more than once/.test(message))
    return HABITS.conditionalHook
  if (/cannot be called (inside a callback|at the top level)|is called in function/.test(message))
    return HABITS.misplacedHook
  if (message.startsWith('Effect callbacks are synchronous')) return HABITS.asyncEffect

  const [, hook, names] =
    /^React Hook (\S+) has (?:a )?missing dependenc\w+: (.+?)\. Either/.exec(message) ?? []
  if (!hook || !names) return undefined
  const habit = hook.endsWith('Effect') ? HABITS.staleEffect : HABITS.missingDependency
  return { ...habit, advice: `It reads ${names.replaceAll("'", '`')}. ${habit.advice}` }
}

export function hookHabits(source: string): FoundHabit[] {
  return linter.verify(source, config).flatMap(({ message, line }) => {
    const habit = habitOf(message)
    return habit ? { ...habit, line } : []
  })
}
