// What is left for a person, by cause, and the lessons that this codebase needs.
import { count } from '../../../shared/helpers/text'
import type { Note } from '../result'
import { causesOf, type Cause } from './causes'

function describeCause({ message, notes }: Cause): string {
  const subjectOf = (note: Note) =>
    note.message === message
      ? ''
      : `: ${[...note.message.matchAll(/`[^`]*`/g)].slice(0, 2).join(', ')}`
  const lesson = notes[0]!.lesson ? ` Lesson: \`${notes[0]!.lesson}\`.` : ''
  return [
    `### ${count(notes.length, 'place')}`,
    '',
    message + lesson,
    '',
    ...notes.map((note) => `- \`${note.file}:${note.line}\`${subjectOf(note)}`),
  ].join('\n')
}

export function portingGuide(notes: Note[], testsLeftOut: string[]): string {
  const files = new Map<string, Set<string>>()
  for (const { lesson, file } of notes)
    if (lesson) files.set(lesson, (files.get(lesson) ?? new Set()).add(file))
  const lessons = [...files]
    .sort(([, a], [, b]) => b.size - a.size)
    .map(([slug, where]) => `| \`#/lessons/${slug}\` | ${where.size} |`)
  const causes = causesOf(notes)
  const sections = [
    '# Porting notes',
    '## Run it',
    '```sh\nnpm install\nnpm run dev\n```',
    'If the Vue project has `.env` files, copy them here: they may hold secrets, so they were left.',
    '## Check it against the original',
    'Run `npm run build` in both projects, and then:',
    '```sh\nnpx tandem compare <the Vue project>/dist dist --report report\n```',
    '## What needs a person',
    causes.length === 0
      ? 'Nothing was flagged.'
      : 'Each place is given by its line in the Vue code, and has a `TODO` in the React code.',
    ...causes.map(describeCause),
    ...(testsLeftOut.length > 0
      ? [
          '## Tests written for Vue',
          'These were left out. The lesson `#/lessons/testing` shows their React form.',
          testsLeftOut.map((path) => `- \`${path}\``).join('\n'),
        ]
      : []),
    '## Lessons for this codebase',
    'Run `npx tandem --open`, and add the address.',
    ['| Lesson | Files that need it |', '| --- | --- |', ...lessons].join('\n'),
  ]
  return `${sections.join('\n\n')}\n`
}
