const MADE_FOR_VUE =
  /vue|nuxt|pinia|^(element-(plus|ui)|@element-plus|naive-ui|vant|@vant\/|quasar|@quasar\/|reka-ui|vee-validate|@vee-validate\/|@?formkit|@oruga-ui\/|buefy|@varlet\/|@nutui\/|view-ui-plus|@vicons\/|@unhead\/|unhead|@intlify\/|@inertiajs\/|v-[a-z]|vite-plugin-pages|unplugin-(auto-import|icons)|vite-ssg)/i

/** Any other package is taken to work with React as it is. */
export const isMadeForVue = (specifier: string): boolean =>
  (MADE_FOR_VUE.test(packageOf(specifier)) && !/\breact\b/.test(packageOf(specifier))) ||
  /^(~icons\/|~pages|#imports|#app|virtual:.*(vue|generated))|\/vue\d?(\/|$)/.test(specifier)

export const packageOf = (specifier: string): string =>
  /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier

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
