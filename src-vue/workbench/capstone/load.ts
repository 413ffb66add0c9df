import steps from 'virtual:capstone-steps'
import type { CapstoneStep } from './step'

export const loadedSteps = new Map<string, CapstoneStep>()

/** The router awaits this, so a step appears whole. */
export async function loadStep(slug: string): Promise<void> {
  const module = await steps.find((step) => step.slug === slug)?.load()
  if (module) loadedSteps.set(slug, module.default)
}
