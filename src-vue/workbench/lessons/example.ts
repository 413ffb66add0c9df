import type { LineLink } from '../../../shared/code/line-links'
import { FRAMEWORK_NAMES, FRAMEWORKS, type PerFramework } from '../../../shared/helpers/framework'
import { filesOf, type Example } from '../../../shared/sandbox/example'
import type { Files } from '../../../shared/sandbox/program'
import { useSandbox, type Sandbox, type SandboxOptions } from '../sandbox/sandbox'
import { useDraft } from '../work/drafts'

/** A sandbox on code that we ship, with the reader's edits kept under `draftId`. */
export function useExample(
  draftId: string,
  example: Example,
  options: Partial<SandboxOptions>,
): Sandbox {
  const { framework } = example.program
  const draft = useDraft(draftId, filesOf(example))
  return useSandbox({
    framework,
    title: `${FRAMEWORK_NAMES[framework]} preview`,
    draft,
    example,
    ...options,
  })
}

/** The links whose files are still as they were when the lines were counted. */
export function intactLinks(
  links: LineLink[],
  counted: PerFramework<Files>,
  now: PerFramework<Files>,
): LineLink[] {
  return links.filter((link) =>
    FRAMEWORKS.every((side) => now[side][link[side].file] === counted[side][link[side].file]),
  )
}
