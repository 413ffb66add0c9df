import type { Unit } from '../1-read/unit'
import { Tree } from '../syntax/tree'
import { Types } from './types/infer'

export interface Survey {
  tree: Tree
  types: Types
}

/** A fresh look at the code, for a pass to work from. */
export function surveyOf(unit: Unit): Survey {
  unit.settle()
  const tree = new Tree(unit.source.program)
  return { tree, types: new Types(tree, unit.source) }
}
