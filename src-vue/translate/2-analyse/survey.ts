import type { Source } from '../1-read/project/source'
import type { Unit } from '../1-read/unit'
import { Tree } from '../syntax/tree'
import { Types } from './types/infer'

export interface Survey {
  tree: Tree
  types: Types
}

const trees = new WeakMap<Source, Tree>()

/** The code as it stands, for a pass to work from. Most passes change nothing, and the next gets the same tree. */
export function surveyOf(unit: Unit): Survey {
  unit.settle()
  const tree = treeOf(unit.source)
  return { tree, types: new Types(tree, unit.source) }
}

export function treeOf(source: Source): Tree {
  if (!trees.get(source)?.isCurrent()) trees.set(source, new Tree(source.program))
  return trees.get(source)!
}
