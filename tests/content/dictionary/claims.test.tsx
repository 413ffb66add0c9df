// @vitest-environment jsdom
// What entries say, where their two snippets do not show it.
import { act, render, renderHook } from '@testing-library/react'
import { Activity } from 'react'
import { createBrowserRouter, createMemoryRouter, redirect, replace } from 'react-router'
import { expect, it, vi } from 'vitest'
import { ThemeProvider, useTheme } from '../../../src-react/dictionary/nuxt/use-state'
import { store } from '../../../src-react/dictionary/redux/checks'
import { useStoredText } from '../../../src-react/dictionary/vueuse/storage'

it('nuxt/use-fetch: a relative address throws on a server', async () => {
  await expect(fetch('/api/user')).rejects.toThrow('Failed to parse URL')
})

it('nuxt/use-state: whoever reads the state can set it', () => {
  const { result } = renderHook(() => [useTheme(), useTheme()], { wrapper: ThemeProvider })
  act(() => result.current[0][1]('dark'))
  expect(result.current[1][0]).toBe('dark')
})

it('redux/checks: the excused file draws no warning, and another does', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  store.replaceReducer((_, { payload }) => ({ cart: { file: payload } }))
  store.dispatch({ type: 'cart/attached', payload: new File([], 'a.txt') })
  expect(error).not.toHaveBeenCalled()
  store.dispatch({ type: 'cart/other', payload: new File([], 'a.txt') })
  expect(error).toHaveBeenCalledOnce()
  error.mockRestore()
})

it('router/add-route: a patched route is not in the array that made the router', async () => {
  const routes = [{ path: '/' }]
  const router = createMemoryRouter(routes, {
    patchRoutesOnNavigation: ({ path, patch }) => patch(null, [{ path }]),
  })
  await router.navigate('/profile')
  expect(router.state.matches[0].route.path).toBe('/profile')
  expect(routes).toEqual([{ path: '/' }])
})

it.each([
  ['redirect() keeps an address that was opened directly', redirect, '/old', 1],
  ['replace() overwrites the page that a link was on', replace, '/start', 0],
])('router/redirect: %s', async (_, respond, first, added) => {
  history.pushState(null, '', first)
  const before = history.length
  const router = createBrowserRouter([{ path: '/old', loader: () => respond('/') }, { path: '*' }])
  if (first === '/start') await router.navigate('/old')
  await expect.poll(() => location.pathname).toBe('/')
  expect(history.length - before).toBe(added)
  router.dispose()
})

it('templates/kept-views: a hidden Activity renders before it is first shown', () => {
  expect(
    render(
      <Activity mode="hidden">
        <p>Early</p>
      </Activity>,
    ).container.textContent,
  ).toBe('Early')
})

it('vueuse/storage: the hook follows its key, and other components’ writes', () => {
  localStorage.setItem('b', 'Second')
  const { result, rerender } = renderHook((key) => [useStoredText(key), useStoredText(key)], {
    initialProps: 'a',
  })
  act(() => result.current[0][1]('First'))
  expect(result.current[1][0]).toBe('First')
  rerender('b')
  expect(result.current[0][0]).toBe('Second')
})
