export const FRAMEWORKS = ['vue', 'react'] as const
export type Framework = (typeof FRAMEWORKS)[number]
export type PerFramework<T> = Record<Framework, T>

export const FRAMEWORK_NAMES: PerFramework<string> = { vue: 'Vue', react: 'React' }

export function perFramework<T>(make: (framework: Framework) => T): PerFramework<T> {
  return { vue: make('vue'), react: make('react') }
}

export function twinOf(framework: Framework): Framework {
  return framework === 'vue' ? 'react' : 'vue'
}
