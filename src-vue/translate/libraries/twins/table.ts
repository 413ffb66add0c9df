// The packages that have a twin for React, with the same names in it.
import { packageOf } from '../../3-transform/module/packages'

export interface Twin {
  vue: string
  react: string
  /** The dictionary's name for it. */
  term: string
  /** The twin's version, given the Vue project's packages. */
  version: string | ((packages: Record<string, string>) => string)
  /** The names that the twin lacks, which become stand-ins. */
  lacks?: RegExp
  /** The props that it spells another way. */
  props?: Record<string, string>
}

const isBefore = (major: number, range: string | undefined): boolean =>
  Number(/\d+/.exec(range ?? '')?.[0]) < major

// Lucide 1 dropped the icons of brands.
const lucide = (packages: Record<string, string>) =>
  isBefore(1, packages['lucide-vue-next']) ? '^0.577.0' : '^1.0.0'

export const TWINS: Twin[] = [
  { vue: 'lucide-vue-next', react: 'lucide-react', term: 'Lucide', version: lucide },
  { vue: '@lucide/vue', react: 'lucide-react', term: 'Lucide', version: lucide },
  {
    vue: '@heroicons/vue',
    react: '@heroicons/react',
    term: 'Heroicons',
    version: (packages) => (isBefore(2, packages['@heroicons/vue']) ? '^1.0.6' : '^2.2.0'),
  },
  {
    vue: '@fortawesome/vue-fontawesome',
    react: '@fortawesome/react-fontawesome',
    term: 'Font Awesome',
    version: (packages) =>
      isBefore(6, packages['@fortawesome/fontawesome-svg-core']) ? '^0.2.6' : '^3.1.0',
    lacks: /^FontAwesomeLayers/,
  },
  {
    vue: '@iconify/vue',
    react: '@iconify/react',
    term: 'Iconify',
    version: '^6.0.0',
    props: { horizontalFlip: 'hFlip', verticalFlip: 'vFlip' },
  },
  {
    vue: '@tanstack/vue-query',
    react: '@tanstack/react-query',
    term: 'TanStack Query',
    // Version 5 takes its arguments in another form.
    version: (packages) => (isBefore(5, packages['@tanstack/vue-query']) ? '^4.42.0' : '^5.90.0'),
    lacks: /^(VueQueryPlugin|VUE_QUERY|useQueries$|useMutationState$)/,
  },
  {
    vue: 'vue-chartjs',
    react: 'react-chartjs-2',
    term: 'vue-chartjs',
    version: '^5.3.0',
    props: { chartData: 'data', chartOptions: 'options' },
    lacks: /^(createTypedChart|generateChart|mixins)$/,
  },
  {
    vue: 'vue-sonner',
    react: 'sonner',
    term: 'vue-sonner',
    version: '^2.0.0',
    lacks: /^useVueSonner$/,
  },
]

export const twinOf = (specifier: string): Twin | undefined =>
  specifier.endsWith('.css') ? undefined : TWINS.find(({ vue }) => vue === packageOf(specifier))
