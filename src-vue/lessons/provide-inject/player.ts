import { inject, provide, reactive, readonly } from 'vue'
import type { InjectionKey } from 'vue'
import { TRACKS } from '../../../shared/lessons/provide-inject/tracks'

interface Player {
  state: Readonly<{ track: number; volume: number }>
  skip: () => void
  turn: (by: number) => void
}

const playerKey: InjectionKey<Player> = Symbol('player')

export function providePlayer() {
  const state = reactive({ track: 0, volume: 5 })

  provide(playerKey, {
    state: readonly(state),
    skip() {
      state.track = (state.track + 1) % TRACKS.length
    },
    turn(by) {
      state.volume = Math.min(10, Math.max(0, state.volume + by))
    },
  })
}

export function usePlayer() {
  const player = inject(playerKey)
  if (!player) throw new Error('No player is provided')
  return player
}
