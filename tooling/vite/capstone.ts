import { resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { buildStep } from '../capstone/build.ts'
import { readSteps, type StepSource } from '../capstone/read.ts'
import { dataModule, virtualModule } from './virtual-module.ts'

function watched(context: Rolldown.PluginContext): StepSource[] {
  const steps = readSteps()
  for (const path of steps[0]!.paths) context.addWatchFile(resolve(path))
  return steps
}

/** The list of the capstone's steps, and one chunk for each. */
export function capstone(): Plugin[] {
  return [
    virtualModule('capstone-steps', (context) => {
      const steps = watched(context).map(
        ({ slug, title }) =>
          `{ ...${JSON.stringify({ slug, title })}, load: () => import('virtual:capstone/${slug}') }`,
      )
      return `export default [${steps.join(', ')}]`
    }),
    virtualModule('capstone', async (context, slug) =>
      dataModule(await buildStep(watched(context).find((step) => step.slug === slug)!)),
    ),
  ]
}
