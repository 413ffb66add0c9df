// @vitest-environment jsdom
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { createApp, h } from 'vue'
import { standIn as forReact } from '../../src-react/sandbox/stand-ins'
import { standIn as forVue } from '../../src-vue/sandbox/stand-ins'

function shown(app) {
  const warn = (app.config.warnHandler = vi.fn())
  const element = document.createElement('div')
  app.mount(element)
  expect(warn.mock.calls).toEqual([])
  return element
}

it('shows a component’s name and content, alike on both sides', () => {
  const vue = shown(createApp(() => h(forVue('Card'), { size: 2 }, () => h(forVue('Menu').Item))))
  const react = document.createElement('div')
  react.innerHTML = renderToStaticMarkup(
    createElement(forReact('Card'), { size: 2 }, createElement(forReact('Menu').Item)),
  )
  expect([vue.textContent, react.textContent]).toEqual(['Card Item ', 'Card Item '])
  expect(react.firstChild.style.cssText).toBe(vue.firstChild.style.cssText)
})

it('as a Vue plugin, answers for any component, directive and $name but the app’s own', () => {
  const app = createApp({
    template: '<el-button v-ripple>{{ $toast.show() }}<own-part /> {{ $price }}</el-button>',
  })
  const warn = vi.spyOn(console, 'warn')
  app.use(forVue('Kit')).use(forVue('Toast'))
  app.component('OwnPart', () => 'mine').config.globalProperties.$price = 3
  expect(shown(app).textContent).toBe('ElButton mine 3')
  expect(warn).not.toHaveBeenCalled()
})

it.each([forVue, forReact])('can be called, built, awaited and looped over', async (standIn) => {
  const library = standIn('useToast')
  const { success } = await library({ timeout: 1 })
  expect([`${success('Saved')}`, [...new library.Queue().items]]).toEqual(['', []])
})
