import { expect, it } from 'vitest'
import { SLUGS } from '../../shared/lessons/order'
import { readLesson } from '../../tooling/lessons/read'
import { problemsIn } from '../unit/support/typescript'

it('the editor finds no type error in any lesson’s twins or solutions', async () => {
  // One project for each side, with a folder for each example, is checked much faster than many.
  const sides = { vue: {}, react: {} }
  for (const { slug, twins, exercises } of SLUGS.map(readLesson)) {
    const add = (side, folder, files) => {
      for (const name in files) sides[side][`${slug}/${folder}/${name}`] = files[name]
    }
    for (const side in sides) add(side, 'twin', twins[side])
    for (const { name, vue, solution } of exercises) {
      add('vue', name, vue)
      add('react', name, solution)
    }
  }
  for (const side in sides) expect(await problemsIn(sides[side], side)).toEqual([])
})
