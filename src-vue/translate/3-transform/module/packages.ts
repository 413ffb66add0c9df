/** Packages that have nothing to do with Vue, and so work in React as they are. */
const NEUTRAL =
  /^(lodash(-es|\.\w+)?|es-toolkit|ramda|zod|valibot|yup|axios|ky|ofetch|dayjs|date-fns|luxon|moment|nanoid|uuid|marked|markdown-it|dompurify|immer|clsx|classnames|tailwind-merge|class-variance-authority|qs|js-cookie|mitt|rxjs|d3(-\w+)?|three|gsap|chart\.js|chartjs-[\w-]+|echarts|numeral|fuse\.js|firebase|@supabase\/supabase-js|socket\.io-client|@mdi\/js|highlight\.js|prismjs|file-saver|nprogress|node:\w+)(\/|$)/

export const isNeutralPackage = (source: string): boolean =>
  NEUTRAL.test(source) || /\.(s?css|less|json|svg|png|jpe?g|webp|gif)(\?\w+)?$/.test(source)

const BY_LESSON: [RegExp, string, string][] = [
  [
    /^(ref|shallowRef|reactive|shallowReactive|computed)$/,
    'state',
    'React has reactive values only at the top of a component or a hook: use `useState` there, or a store.',
  ],
  [
    /^watch/,
    'watchers',
    'An effect belongs at the top of a component or a hook: move it there, with a condition.',
  ],
  [
    /^on(Activated|Deactivated)$/,
    'keep-alive',
    'Under `Activity`, an ordinary effect and its cleanup run as the component is shown and hidden.',
  ],
  [
    /^onErrorCaptured$/,
    'suspense-and-errors',
    'React catches a child’s errors only in an error boundary.',
  ],
  [/^on[A-Z]/, 'lifecycle', 'Use an effect at the top of the component for this.'],
  [/^(h|createVNode|cloneVNode|resolveComponent)$/, 'jsx', 'Write these nodes as JSX.'],
  [
    /^(provide|inject)$/,
    'provide-inject',
    'Render a context in the component, and read it with `useContext` at the top of another.',
  ],
  [/Route|History$/, 'routing', 'Use React Router’s counterpart.'],
  [/Pinia|Store/, 'pinia-and-redux', 'Use Redux Toolkit’s counterpart.'],
]

/** What to tell a person about one of Vue's functions that is left in the output. */
export function adviceFor(name: string): { lesson?: string; advice: string } {
  const [, lesson, advice = 'React has nothing that does just this.'] =
    BY_LESSON.find(([pattern]) => pattern.test(name)) ?? []
  return { lesson, advice }
}
