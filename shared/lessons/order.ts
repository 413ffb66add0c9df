export interface Chapter {
  title: string
  slugs: string[]
}

export const CHAPTERS: Chapter[] = [
  {
    title: 'Templates to JSX',
    slugs: [
      'mounting',
      'jsx',
      'conditionals',
      'lists-and-keys',
      'events',
      'styling',
      'jsx-surprises',
    ],
  },
  {
    title: 'State',
    slugs: [
      'state',
      'setup-runs-once',
      'snapshots-and-batching',
      'immutability',
      'derived-values',
      'declarative-ui',
      'preserving-state',
    ],
  },
  {
    title: 'Components',
    slugs: [
      'props',
      'emit',
      'v-model-inputs',
      'v-model-components',
      'lifting-state',
      'slots',
      'attrs',
      'template-refs',
      'ids-and-head',
    ],
  },
  {
    title: 'Effects',
    slugs: [
      'lifecycle',
      'watchers',
      'watch-patterns',
      'measuring',
      'fetching',
      'composables',
      'browser-hooks',
      'rerenders',
      'react-compiler',
    ],
  },
  {
    title: 'Reducers and stores',
    slugs: [
      'reducers',
      'multi-step-form',
      'provide-inject',
      'pinia-and-redux',
      'selectors',
      'thunks',
      'middleware',
      'plain-redux',
      'server-rendering',
    ],
  },
  {
    title: 'Built-ins',
    slugs: [
      'teleport',
      'keep-alive',
      'transitions',
      'suspense-and-errors',
      'concurrent-rendering',
      'form-actions',
      'routing',
    ],
  },
  {
    title: 'At work',
    slugs: [
      'typescript',
      'testing',
      'server-state',
      'rtk-query',
      'zustand',
      'form-libraries',
      'route-guards',
      'component-libraries',
    ],
  },
  {
    title: 'Older code, and the inside',
    slugs: ['class-components', 'connect', 'build-a-renderer', 'build-usestate'],
  },
]

/** Enough to read and write everyday React. The rest can wait until it is needed. */
export const FIRST_HOUR = [
  'jsx',
  'conditionals',
  'lists-and-keys',
  'state',
  'setup-runs-once',
  'immutability',
  'props',
  'emit',
  'v-model-inputs',
  'lifecycle',
]

export const SLUGS: string[] = CHAPTERS.flatMap((chapter) => chapter.slugs)
